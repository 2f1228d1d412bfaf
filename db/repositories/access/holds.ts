import { sql, type SQL } from 'drizzle-orm';
import { grantsThatGive, type Permission } from '@/domain/access/permissions';

/** Whether the shop requires a second factor of its staff, and this user has none. */
export function lacksSecondFactor(userId: SQL): SQL<boolean> {
  return sql`((select requires_second_factor from installation)
    and not exists (select from second_factors factor where factor.user_id = ${userId}))`;
}

function hasRoleWith(userId: number | SQL | undefined, permission: Permission, condition: SQL): SQL {
  // These are names from the source code, and never a user's text.
  const grants = sql.raw(`'{${grantsThatGive(permission).join(',')}}'`);
  return sql`exists (select from users holder join roles held on held.key = holder.role
    where holder.id = ${userId ?? 0} and held.permissions && ${grants} and ${condition})`;
}

/** `can`, as SQL: whether the user with this id holds a permission. A visitor has no id, and holds none. */
export function holds(userId: number | SQL | undefined, permission: Permission): SQL {
  return hasRoleWith(userId, permission, sql`not ${lacksSecondFactor(sql`holder.id`)}`);
}

/** Whether a user's role gives a permission, even if they cannot use it yet. It says whom work may be given to, and lets nobody in. */
export function roleGives(userId: number | SQL, permission: Permission): SQL {
  return hasRoleWith(userId, permission, sql`true`);
}
