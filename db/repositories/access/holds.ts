import { sql, type SQL } from 'drizzle-orm';
import { grantsThatGive, type Permission } from '@/domain/access/permissions';

/** `can`, as SQL: whether the user with this id holds a permission. A visitor has no id, and holds none. */
export function holds(userId: number | SQL | undefined, permission: Permission): SQL {
  // These are names from the source code, and never a user's text.
  const grants = sql.raw(`'{${grantsThatGive(permission).join(',')}}'`);
  return sql`exists (select from users holder join roles held on held.key = holder.role
    where holder.id = ${userId ?? 0} and held.permissions && ${grants})`;
}
