import { and, eq, ne, sql } from 'drizzle-orm';
import { refuseBeyondOwn, type Actor } from '@/domain/access/actor';
import { describeGrants, type Permission } from '@/domain/access/permissions';
import { isFixedRole, isPermanentRole, type RoleDefinition } from '@/domain/accounts/role';
import type { Role } from '@/domain/accounts/user';
import { slugify } from '@/domain/shared/paths';
import { plural } from '@/domain/shared/plural';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db, type Database } from '../../client';
import { roles, users } from '../../schema/accounts';
import { transact } from '../../transaction';
import { logChange } from '../access/authors';

/** Sorted by name, between the customer and the administrator. */
export function listRoles(): Promise<RoleDefinition[]> {
  return db()
    .select()
    .from(roles)
    .orderBy(sql`key <> 'customer', key = 'administrator', lower(name)`);
}

/** How many users have each role of staff. */
export async function countStaff(): Promise<Record<Role, number>> {
  const rows = await db()
    .select({ role: users.role, count: sql<number>`count(*)::int` })
    .from(users)
    .where(ne(users.role, 'customer'))
    .groupBy(users.role);
  return Object.fromEntries(rows.map(({ role, count }) => [role, count]));
}

/**
 * Reads a role, if the actor holds all of its permissions and so may give it, take it away or edit it. The lock keeps
 * it as it was checked until the transaction ends. Without an actor, the server's operator is asking.
 */
export async function lockRole(
  tx: Database,
  key: Role,
  actor: Pick<Actor, 'permissions'> | undefined,
  lock: 'share' | 'update' = 'share',
): Promise<Result<RoleDefinition>> {
  const [role] = await tx.select().from(roles).where(eq(roles.key, key)).for(lock);
  if (!role) return fail('not-found', 'That role is no longer there.');
  return (actor && refuseBeyondOwn(actor, role.permissions, `The role ${role.name}`)) ?? ok(role);
}

interface RoleFields {
  name: string;
  permissions: Permission[];
}

const NAME_TAKEN = fail('invalid', 'There is already a role of that name.', 'name');

async function addRole(tx: Database, fields: RoleFields): Promise<Result<Role>> {
  const key = slugify(fields.name);
  if (!key) return fail('invalid', 'A name needs a letter or a digit.', 'name');
  const added = await tx
    .insert(roles)
    .values({ key, ...fields })
    .onConflictDoNothing()
    .returning();
  return added.length > 0 ? ok(key) : NAME_TAKEN;
}

async function changeRole(tx: Database, actor: Actor, key: Role, fields: RoleFields): Promise<Result<Role>> {
  if (isFixedRole(key)) return fail('conflict', 'That role cannot be changed.');
  const role = await lockRole(tx, key, actor, 'update');
  if (!role.ok) return role;
  await tx.update(roles).set(fields).where(eq(roles.key, key));
  return ok(key);
}

/** Adds a role, or changes the one with this key. Returns the role's key. */
export function saveRole(actor: Actor, fields: RoleFields, key: Role = ''): Promise<Result<Role>> {
  const { name, permissions } = fields;
  return transact(async (tx) => {
    if (permissions.length === 0) return fail('invalid', 'Give the role at least one permission.');
    const refusal = refuseBeyondOwn(actor, permissions, 'That role');
    if (refusal) return refusal;
    if (await tx.$count(roles, and(sql`lower(${roles.name}) = lower(${name})`, ne(roles.key, key))))
      return NAME_TAKEN;
    const saved = await (key ? changeRole(tx, actor, key, fields) : addRole(tx, fields));
    if (saved.ok)
      await logChange(
        tx,
        actor,
        'users',
        `${key ? 'Changed' : 'Added'} the role ${name}: ${describeGrants(permissions)}`,
      );
    return saved;
  });
}

/** Deletes a role that nobody has, and with it any invitations to it. */
export function deleteRole(actor: Actor, key: Role): Promise<Result<undefined>> {
  return transact(async (tx) => {
    if (isPermanentRole(key)) return fail('conflict', 'Every shop has that role.');
    const role = await lockRole(tx, key, actor, 'update');
    if (!role.ok) return role;
    const holders = await tx.$count(users, eq(users.role, key));
    if (holders > 0)
      return fail('conflict', `First give another role to the ${plural(holders, 'user')} with this one.`);
    await tx.delete(roles).where(eq(roles.key, key));
    await logChange(tx, actor, 'users', `Deleted the role ${role.value.name}`);
    return ok(undefined);
  });
}
