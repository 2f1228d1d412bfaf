import { eq, sql } from 'drizzle-orm';
import type { Role, User } from '@/domain/accounts/user';
import type { Paged } from '@/domain/content/item';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import { db, list, only, query, type Database } from '../../client';
import { hasText } from '../../match-text';
import { users } from '../../schema/accounts';
import { transact } from '../../transaction';

export interface ManagedUser extends User {
  groupIds: number[];
}

export async function listUsers(search: string, page: number, size: number): Promise<Paged<ManagedUser>> {
  const matches = sql`from users where ${hasText(sql`email`, search)} or ${hasText(sql`name`, search)}`;
  const items = await query<ManagedUser>(
    db(),
    sql`select id, email, name, role, to_json(array(select group_id from group_members where user_id = users.id)) as "groupIds"
      ${matches} order by role = 'customer', email limit ${size} offset ${(page - 1) * size}`,
  );
  return {
    total: only(await query<{ count: number }>(db(), sql`select count(*)::int ${matches}`)).count,
    items,
  };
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

export function updateUser(
  id: number,
  { role, groupIds }: { role: Role; groupIds: number[] },
): Promise<Result<undefined>> {
  return transact(async (tx) => {
    const refusal = role !== 'administrator' && (await refuseLastAdministrator(tx, id));
    if (refusal) return refusal;
    const updated = await tx.update(users).set({ role }).where(eq(users.id, id)).returning({ id: users.id });
    if (updated.length === 0) return fail('not-found', 'That user is no longer there.');
    await tx.execute(sql`delete from group_members where user_id = ${id}`);
    await tx.execute(
      sql`insert into group_members (user_id, group_id) select ${id}, id from groups where id = any(${list(groupIds, 'int')})`,
    );
    return ok(undefined);
  });
}
