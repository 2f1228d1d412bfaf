import { and, desc, eq, gt, ne, sql, type SQL } from 'drizzle-orm';
import type { SignedInUser, User } from '@/domain/accounts/user';
import { limits } from '@/domain/shared/limits';
import { builtOnce } from '../../built-once';
import { db, list } from '../../client';
import { roles, sessions, users } from '../../schema/accounts';
import { secondFactors } from '../../schema/sign-in';
import { digest, newToken } from '../../tokens';
import { transaction, type Database } from '../../transaction';
import { lacksSecondFactor } from '../access/holds';
import { inMinutes, isLiveHash, isLiveToken } from './expiry';
import { endSignIns, lockAccount, signedInColumns, userColumns, type Account } from './users';

/** Locks the account, and says whether its password is still the one that was checked. */
export async function isUnchanged(
  tx: Database,
  { id, passwordHash }: Pick<Account, 'id' | 'passwordHash'>,
): Promise<boolean> {
  const current = await lockAccount(tx, id);
  return current !== undefined && current.passwordHash === passwordHash;
}

interface NewSession {
  browser?: string;
  hasGivenCode?: boolean;
  /** The language of the sign-in, if it is not the shop's first. The user's mail follows it. */
  language?: string;
}

/**
 * Starts a session and returns its token. Every session starts here, so this is what refuses an account whose password
 * has changed while it was being checked, or whose second factor has not been given.
 */
export function createSession(
  account: Pick<Account, 'id' | 'passwordHash'>,
  { browser = '', hasGivenCode = false, language }: NewSession = {},
): Promise<string | undefined> {
  return transaction(async (tx) => {
    if (!(await isUnchanged(tx, account))) return undefined;
    if (!hasGivenCode && (await tx.$count(secondFactors, eq(secondFactors.userId, account.id))) > 0)
      return undefined;
    const token = newToken();
    const expiresAt = inMinutes(limits.sessionDays * 24 * 60);
    const remembered = tx.$with('remembered').as(
      tx
        .update(users)
        .set({ language: language ?? null })
        .where(eq(users.id, account.id))
        .returning({ id: users.id }),
    );
    await tx
      .with(remembered)
      .insert(sessions)
      .values({ tokenHash: digest(token), expiresAt, userId: account.id, browser });
    return token;
  });
}

/** The time of last use is kept only this closely, so that few requests write anything. */
const wasSeenLongAgo = sql<boolean>`${sessions.lastSeenAt} < now() - interval '5 minutes'`;

const selectSession = builtOnce((database) =>
  database
    .select({
      user: signedInColumns,
      needsSecondFactor: sql<boolean>`${roles.permissions} <> '{}' and ${lacksSecondFactor(sql`users.id`)}`,
      hasBans: sql<boolean>`exists (select from bans)`,
      wasSeenLongAgo,
    })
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
): Promise<{ user: SignedInUser; hasBans: boolean; wasSeenLongAgo: boolean } | undefined> {
  const [found] = await selectSession().execute({ tokenHash: digest(token) });
  if (!found) return undefined;
  const { needsSecondFactor, ...session } = found;
  return needsSecondFactor
    ? { ...session, user: { ...session.user, permissions: [], needsSecondFactor } }
    : session;
}

export async function markSeen(token: string): Promise<void> {
  await db()
    .update(sessions)
    .set({ lastSeenAt: sql`now()` })
    .where(and(eq(sessions.tokenHash, digest(token)), wasSeenLongAgo));
}

export async function startedWithin(token: string, minutes: number): Promise<boolean> {
  const isRecent = gt(sessions.startedAt, inMinutes(-minutes));
  return (await db().$count(sessions, and(isLiveToken(sessions, token), isRecent))) > 0;
}

/** A session, as its user sees it. */
export interface SignIn {
  id: number;
  browser: string;
  startedAt: Date;
  lastSeenAt: Date;
  isCurrent: boolean;
}

/** A user's sign-ins: the current one, and then the most recently used. */
export function listSignIns(userId: number, currentToken = ''): Promise<SignIn[]> {
  const { id, browser, startedAt, lastSeenAt } = sessions;
  const isCurrent: SQL<boolean> = sql`${sessions.tokenHash} = ${digest(currentToken)}`;
  return db()
    .select({ id, browser, startedAt, lastSeenAt, isCurrent })
    .from(sessions)
    .where(and(eq(sessions.userId, userId), gt(sessions.expiresAt, sql`now()`)))
    .orderBy(desc(isCurrent), desc(lastSeenAt), desc(id));
}

/** Ends one of a user's other sign-ins. The current one is ended by signing out, which also clears its cookie. */
export async function endOtherSignIn(userId: number, currentToken: string, id: number): Promise<void> {
  await db()
    .delete(sessions)
    .where(
      and(eq(sessions.userId, userId), eq(sessions.id, id), ne(sessions.tokenHash, digest(currentToken))),
    );
}

export function endOtherSignIns(userId: number, currentToken: string): Promise<void> {
  return transaction((tx) => endSignIns(tx, userId, currentToken));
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
