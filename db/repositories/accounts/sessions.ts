import { eq, sql } from 'drizzle-orm';
import type { SignedInUser, User } from '@/domain/accounts/user';
import { limits } from '@/domain/shared/limits';
import { builtOnce } from '../../built-once';
import { db, list, query } from '../../client';
import { roles, sessions, users } from '../../schema/accounts';
import { digest, newToken } from '../../tokens';
import { inMinutes, isLiveHash } from './expiry';
import { signedInColumns, userColumns, type Account } from './users';

/** Starts a session and returns its token, unless the password has changed while it was being checked. */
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

const selectSession = builtOnce((database) =>
  database
    .select({ user: signedInColumns, hasBans: sql<boolean>`exists (select from bans)` })
    .from(sessions)
    .innerJoin(users, eq(users.id, sessions.userId))
    .innerJoin(roles, eq(roles.key, users.role))
    .where(isLiveHash(sessions, sql.placeholder('tokenHash')))
    .prepare('session'),
);

/**
 * The user as they are now, so that a changed role or an ended sign-in counts from the next request.
 * It also says whether the shop has any bans, which saves a statement on each request when it has none.
 */
export async function findSession(
  token: string,
): Promise<{ user: SignedInUser; hasBans: boolean } | undefined> {
  const [session] = await selectSession().execute({ tokenHash: digest(token) });
  return session;
}

export async function findSessionUser(token: string): Promise<SignedInUser | undefined> {
  return (await findSession(token))?.user;
}

export function listSignedInUsers(): Promise<User[]> {
  return db()
    .select(userColumns)
    .from(users)
    .where(sql`${users.id} in (select user_id from sessions)`);
}

export async function deleteSessionsOf(userIds: number[]): Promise<void> {
  await db()
    .delete(sessions)
    .where(sql`${sessions.userId} = any(${list(userIds, 'int')})`);
}

export async function deleteSession(token: string): Promise<void> {
  await db()
    .delete(sessions)
    .where(eq(sessions.tokenHash, digest(token)));
}
