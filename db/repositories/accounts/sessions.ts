import { eq, sql } from 'drizzle-orm';
import type { User } from '@/domain/accounts/user';
import { limits } from '@/domain/limits';
import { db, query } from '../../client';
import { sessions, users } from '../../schema/users';
import { digest, newToken } from '../../tokens';
import { inMinutes, isLiveToken } from './expiry';
import { userColumns, type Account } from './users';

/** Starts a sign-in and gives its token, unless the password has changed while it was being checked. */
export async function createSession({
  id,
  passwordHash,
}: Pick<Account, 'id' | 'passwordHash'>): Promise<string | undefined> {
  const token = newToken();
  const created = await query(
    db(),
    sql`insert into sessions (token_hash, expires_at, user_id)
      select ${digest(token)}, ${inMinutes(limits.sessionDays * 24 * 60)}, id from users
      where id = ${id} and password_hash = ${passwordHash} for share returning user_id`,
  );
  return created.length > 0 ? token : undefined;
}

/** The user as they are now, so that a changed role or an ended sign-in counts from the next request. */
export async function findSessionUser(token: string): Promise<User | undefined> {
  const [user] = await db()
    .select(userColumns)
    .from(sessions)
    .innerJoin(users, eq(users.id, sessions.userId))
    .where(isLiveToken(sessions, token));
  return user;
}

export async function deleteSession(token: string): Promise<void> {
  await db()
    .delete(sessions)
    .where(eq(sessions.tokenHash, digest(token)));
}
