import { eq } from 'drizzle-orm';
import { alreadyRegisteredMail, verificationMail } from '@/domain/accounts/account-mail';
import { limits } from '@/domain/shared/limits';
import { db, type Database } from '../../client';
import { registrations } from '../../schema/accounts';
import { digest, newToken } from '../../tokens';
import { queueMail } from '../mail/outbox';
import { inMinutes, isLiveToken } from './expiry';
import { findAccount, type Account } from './users';

export type Registration = Pick<Account, 'email' | 'name'> & { passwordHash: string };

/**
 * Sends a verification link. Only the mail says whether the e-mail address already has an account, so a stranger
 * cannot find out.
 */
export function startRegistration(
  registration: Registration,
  next?: string,
  language?: string,
): Promise<void> {
  const { email } = registration;
  return db().transaction(async (tx) => {
    if (await findAccount(email, tx)) return queueMail(tx, { ...alreadyRegisteredMail(email), language });
    const token = newToken();
    await tx
      .insert(registrations)
      .values({ ...registration, tokenHash: digest(token), expiresAt: inMinutes(limits.verifyHours * 60) });
    await queueMail(tx, { ...verificationMail(email, token, next), language });
  });
}

export async function findRegistration(token: string): Promise<Registration | undefined> {
  return (await db().select().from(registrations).where(isLiveToken(registrations, token)))[0];
}

export async function deleteRegistrations(tx: Database, email: string): Promise<void> {
  await tx.delete(registrations).where(eq(registrations.email, email));
}
