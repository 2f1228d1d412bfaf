import { and, arrayContains, eq, lt, sql } from 'drizzle-orm';
import { secondFactorMail } from '@/domain/accounts/account-mail';
import type { User } from '@/domain/accounts/user';
import { db, type Database } from '../../client';
import { secondFactors, secondFactorSetups } from '../../schema/sign-in';
import { digest } from '../../tokens';
import { transaction } from '../../transaction';
import { logChange } from '../access/authors';
import { inMinutes, isLiveToken } from './expiry';
import { mailUser } from './mail-user';
import { endSignIns, lockAccount } from './users';

const MINUTES_TO_SET_UP = 30;

export type SecondFactor = typeof secondFactors.$inferSelect;

export async function findSecondFactor(
  userId: number,
  database: Database = db(),
): Promise<SecondFactor | undefined> {
  return (await database.select().from(secondFactors).where(eq(secondFactors.userId, userId)))[0];
}

export async function saveSetup(sessionToken: string, sealedSecret: string): Promise<void> {
  const setup = { sealedSecret, expiresAt: inMinutes(MINUTES_TO_SET_UP) };
  await db()
    .insert(secondFactorSetups)
    .values({ tokenHash: digest(sessionToken), ...setup })
    .onConflictDoUpdate({ target: secondFactorSetups.tokenHash, set: setup });
}

/** The sealed secret of the app that a session is setting up. */
export async function findSetup(sessionToken: string): Promise<string | undefined> {
  const [setup] = await db()
    .select()
    .from(secondFactorSetups)
    .where(isLiveToken(secondFactorSetups, sessionToken));
  return setup?.sealedSecret;
}

/** Returns whether there was one. */
export async function deleteSetup(sessionToken: string, database: Database = db()): Promise<boolean> {
  const isIts = eq(secondFactorSetups.tokenHash, digest(sessionToken));
  return (await database.delete(secondFactorSetups).where(isIts).returning()).length > 0;
}

/**
 * Turns a session's setup into the user's second factor, in place of any earlier one. Their other sign-ins end, since
 * those never gave its code. Returns false if the setup has gone meanwhile.
 */
export function completeSetup(
  user: User,
  sessionToken: string,
  factor: Omit<SecondFactor, 'userId'>,
): Promise<boolean> {
  return transaction(async (tx) => {
    await lockAccount(tx, user.id);
    if (!(await deleteSetup(sessionToken, tx))) return false;
    await tx
      .insert(secondFactors)
      .values({ userId: user.id, ...factor })
      .onConflictDoUpdate({ target: secondFactors.userId, set: factor });
    await endSignIns(tx, user.id, sessionToken);
    await mailUser(tx, user.id, secondFactorMail(user.email, 'set up'));
    await logChange(tx, user.id, 'users', 'Set up a second factor', { subjectUserId: user.id });
    return true;
  });
}

/** Uses up an app's code. It is one statement, so of two requests with the same code only one succeeds. */
export async function spendStep(userId: number, step: number): Promise<boolean> {
  const spent = await db()
    .update(secondFactors)
    .set({ lastStep: step })
    .where(and(eq(secondFactors.userId, userId), lt(secondFactors.lastStep, step)))
    .returning();
  return spent.length > 0;
}

export async function spendRecoveryCode(userId: number, hash: string): Promise<boolean> {
  const spent = await db()
    .update(secondFactors)
    .set({ recoveryHashes: sql`array_remove(${secondFactors.recoveryHashes}, ${hash})` })
    .where(and(eq(secondFactors.userId, userId), arrayContains(secondFactors.recoveryHashes, [hash])))
    .returning();
  return spent.length > 0;
}

export function replaceRecoveryCodes(userId: number, recoveryHashes: string[]): Promise<void> {
  return transaction(async (tx) => {
    await tx.update(secondFactors).set({ recoveryHashes }).where(eq(secondFactors.userId, userId));
    await logChange(tx, userId, 'users', 'Made new recovery codes', { subjectUserId: userId });
  });
}

/** Deletes a user's second factor, and tells them so. Returns whether they had one. */
export async function deleteSecondFactor(tx: Database, user: User): Promise<boolean> {
  const deleted = await tx.delete(secondFactors).where(eq(secondFactors.userId, user.id)).returning();
  if (deleted.length > 0) await mailUser(tx, user.id, secondFactorMail(user.email, 'turned off'));
  return deleted.length > 0;
}

export function turnOffSecondFactor(user: User): Promise<void> {
  return transaction(async (tx) => {
    if (await deleteSecondFactor(tx, user))
      await logChange(tx, user.id, 'users', 'Turned off a second factor', { subjectUserId: user.id });
  });
}
