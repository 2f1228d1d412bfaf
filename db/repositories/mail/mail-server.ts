import { sql } from 'drizzle-orm';
import type { Author } from '@/domain/access/actor';
import { db } from '../../client';
import { mailServer } from '../../schema/mail';
import { transaction } from '../../transaction';
import { logChange } from '../access/authors';
import { hurryWaitingMail } from './outbox';

export type SavedMailServer = typeof mailServer.$inferSelect;

export async function findSavedMailServer(): Promise<SavedMailServer | undefined> {
  const [saved] = await db().select().from(mailServer);
  return saved;
}

export function storeMailServer(
  server: Omit<SavedMailServer, 'id' | 'savedAt'>,
  author: Author,
): Promise<void> {
  return transaction(async (tx) => {
    await tx
      .insert(mailServer)
      .values(server)
      .onConflictDoUpdate({ target: mailServer.id, set: { ...server, savedAt: sql`now()` } });
    await hurryWaitingMail(tx);
    await logChange(tx, author, 'settings', `Set the mail server to ${server.host}, port ${server.port}`);
  });
}

export function deleteMailServer(author: Author): Promise<void> {
  return transaction(async (tx) => {
    const [deleted] = await tx.delete(mailServer).returning();
    if (deleted) await logChange(tx, author, 'settings', `Removed the mail server ${deleted.host}`);
  });
}
