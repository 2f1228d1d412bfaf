import { eq } from 'drizzle-orm';
import type { Mail } from '@/domain/mail/mail';
import { users } from '../../schema/accounts';
import type { Database } from '../../transaction';
import { queueMail } from '../mail/outbox';

/** Queues a mail about a user's account, in the language that they last signed in with. */
export async function mailUser(tx: Database, userId: number, mail: Mail): Promise<void> {
  const [user] = await tx.select({ language: users.language }).from(users).where(eq(users.id, userId));
  await queueMail(tx, { ...mail, language: user?.language });
}
