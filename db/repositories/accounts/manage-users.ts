import { eq, inArray, or, sql } from 'drizzle-orm';
import type { Actor } from '@/domain/access/actor';
import type { Role, User } from '@/domain/accounts/user';
import type { Paged } from '@/domain/content/item';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import { db, type Database } from '../../client';
import { hasText } from '../../match-text';
import { users } from '../../schema/accounts';
import { groupMembers, groups } from '../../schema/content-features';
import { transact } from '../../transaction';
import { logChange } from '../access/authors';
import { lockRole } from './roles';
import { userColumns } from './users';

export interface ManagedUser extends User {
  groupIds: number[];
}

export async function listUsers(search: string, page: number, size: number): Promise<Paged<ManagedUser>> {
  const matches = or(hasText(users.email, search), hasText(users.name, search));
  const groupIds = sql<number[]>`to_json(array(select group_id from group_members where user_id = users.id))`;
  const items = await db()
    .select({ ...userColumns, groupIds })
    .from(users)
    .where(matches)
    .orderBy(eq(users.role, 'customer'), users.email)
    .limit(size)
    .offset((page - 1) * size);
  return { total: await db().$count(users, matches), items };
}

/** Locks the administrators' rows, so that the last two cannot both step down at the same moment. */
export async function refuseLastAdministrator(tx: Database, userId: number): Promise<Failure | undefined> {
  const administrators = await tx
    .select({ id: users.id })
    .from(users)
    .where(eq(users.role, 'administrator'))
    .orderBy(users.id)
    .for('update');
  const isLast = administrators.length === 1 && administrators[0]?.id === userId;
  return isLast
    ? fail('forbidden', 'This is the only administrator, so the shop needs another first.')
    : undefined;
}

/** The actor must hold every permission of both the old role and the new one. */
export async function assignRole(
  tx: Database,
  id: number,
  role: Role,
  actor?: Actor,
): Promise<Failure | undefined> {
  const refusal = role !== 'administrator' && (await refuseLastAdministrator(tx, id));
  if (refusal) return refusal;
  const [user] = await tx.select(userColumns).from(users).where(eq(users.id, id)).for('no key update');
  if (!user) return fail('not-found', 'That user is no longer there.');
  const from = await lockRole(tx, user.role, actor);
  if (!from.ok) return from;
  if (role === user.role) return undefined;
  const to = await lockRole(tx, role, actor);
  if (!to.ok) return to;
  await tx.update(users).set({ role }).where(eq(users.id, id));
  await logChange(tx, actor, 'users', `Changed a role from ${from.value.name} to ${to.value.name}`, {
    subjectUserId: id,
  });
  return undefined;
}

export function updateUser(
  id: number,
  { role, groupIds }: { role: Role; groupIds: number[] },
  actor?: Actor,
): Promise<Result<undefined>> {
  return transact(async (tx) => {
    const refusal = await assignRole(tx, id, role, actor);
    if (refusal) return refusal;
    await tx.delete(groupMembers).where(eq(groupMembers.userId, id));
    const existing = await tx.select().from(groups).where(inArray(groups.id, groupIds));
    if (existing.length > 0)
      await tx.insert(groupMembers).values(existing.map((group) => ({ userId: id, groupId: group.id })));
    return ok(undefined);
  });
}
