import { passwordChangedMail, resetMail } from '@/domain/accounts/account-mail';
import type { User } from '@/domain/accounts/user';
import { limits } from '@/domain/shared/limits';
import { db } from '../../client';
import { passwordResets } from '../../schema/accounts';
import { digest, newToken } from '../../tokens';
import { queueMail } from '../mail/outbox';
import { inMinutes, isLiveToken } from './expiry';
import { mailUser } from './mail-user';
import { findAccount, replacePassword, type Account } from './users';

export function startReset(email: string, language?: string): Promise<void> {
  return db().transaction(async (tx) => {
    const account = await findAccount(email, tx);
    if (!account) return;
    const token = newToken();
    await tx
      .insert(passwordResets)
      .values({ userId: account.id, tokenHash: digest(token), expiresAt: inMinutes(limits.resetMinutes) });
    await queueMail(tx, { ...resetMail(account.email, token), language });
  });
}

export async function isLiveReset(token: string): Promise<boolean> {
  return (await db().$count(passwordResets, isLiveToken(passwordResets, token))) > 0;
}

/** Sets the new password and invalidates the reset link. */
export function completeReset(token: string, passwordHash: string): Promise<Account | undefined> {
  return db().transaction(async (tx) => {
    const [reset] = await tx.delete(passwordResets).where(isLiveToken(passwordResets, token)).returning();
    return reset && { ...(await replacePassword(tx, reset.userId, passwordHash)), passwordHash };
  });
}

export function savePassword(user: User, passwordHash: string, keepSession: string): Promise<void> {
  return db().transaction(async (tx) => {
    await replacePassword(tx, user.id, passwordHash, keepSession);
    await mailUser(tx, user.id, passwordChangedMail(user.email));
  });
}
