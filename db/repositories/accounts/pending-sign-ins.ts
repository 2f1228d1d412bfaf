import { eq } from 'drizzle-orm';
import { db } from '../../client';
import { users } from '../../schema/accounts';
import { pendingSignIns } from '../../schema/sign-in';
import { digest, newToken } from '../../tokens';
import { transaction } from '../../transaction';
import { inMinutes, isLiveToken } from './expiry';
import { isUnchanged } from './sessions';
import { accountColumns, type Account } from './users';

export const MINUTES_TO_GIVE_CODE = 10;

/** Remembers that someone has passed the first step of signing in, unless their password has changed meanwhile. */
export function createPendingSignIn(account: Account): Promise<string | undefined> {
  return transaction(async (tx) => {
    if (!(await isUnchanged(tx, account))) return undefined;
    const token = newToken();
    await tx
      .insert(pendingSignIns)
      .values({ tokenHash: digest(token), expiresAt: inMinutes(MINUTES_TO_GIVE_CODE), userId: account.id });
    return token;
  });
}

export async function findPendingAccount(token: string): Promise<Account | undefined> {
  const [account] = await db()
    .select(accountColumns)
    .from(pendingSignIns)
    .innerJoin(users, eq(users.id, pendingSignIns.userId))
    .where(isLiveToken(pendingSignIns, token));
  return account;
}

/** Uses up a pending sign-in, and says whether it was still there. */
export async function takePendingSignIn(token: string): Promise<boolean> {
  return (await db().delete(pendingSignIns).where(isLiveToken(pendingSignIns, token)).returning()).length > 0;
}
