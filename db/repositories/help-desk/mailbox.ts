import { and, eq, lte, sql } from 'drizzle-orm';
import type { Author } from '@/domain/access/actor';
import type { Position } from '@/domain/help-desk/mailbox';
import type { MailAccount } from '@/domain/mail/mail-server';
import { db } from '../../client';
import { mailbox } from '../../schema/mailbox';
import { transaction } from '../../transaction';
import { logChange } from '../access/authors';

export type SavedMailbox = typeof mailbox.$inferSelect;

type Settings = MailAccount & Pick<SavedMailbox, 'sealedPassword' | 'folder'>;

export async function findMailbox(): Promise<SavedMailbox | undefined> {
  const [saved] = await db().select().from(mailbox);
  return saved;
}

/** The folder that is already connected keeps its place. Any other replaces it, and is read from `start`. */
export function storeMailbox(
  settings: Settings,
  start: Position & { since: Date },
  author: Author,
): Promise<void> {
  const { host, username, folder } = settings;
  return transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('bespoke: mailbox'))`);
    const [kept] = await tx
      .update(mailbox)
      .set({ ...settings, savedAt: sql`now()`, nextCheckAt: sql`now()`, problem: null })
      .where(and(eq(mailbox.host, host), eq(mailbox.username, username), eq(mailbox.folder, folder)))
      .returning({ id: mailbox.id });
    if (!kept) {
      await tx.delete(mailbox);
      await tx.insert(mailbox).values({ ...settings, ...start });
    }
    await logChange(tx, author, 'settings', `Set the help desk’s mailbox to ${folder} at ${host}`);
  });
}

export function deleteMailbox(author: Author): Promise<void> {
  return transaction(async (tx) => {
    const [deleted] = await tx.delete(mailbox).returning();
    if (deleted)
      await logChange(tx, author, 'settings', `Disconnected the help desk’s mailbox at ${deleted.host}`);
  });
}

/** Gives the mailbox if it is due to be checked, to only one of the processes that ask in any minute. */
export async function claimMailbox(): Promise<SavedMailbox | undefined> {
  const [claimed] = await db()
    .update(mailbox)
    .set({ nextCheckAt: sql`now() + interval '1 minute'` })
    .where(lte(mailbox.nextCheckAt, sql`now()`))
    .returning();
  return claimed;
}

/**
 * Records how a check ended, unless the password has been saved again meanwhile. The wait is longer after a failure,
 * because providers lock an account that keeps failing to sign in.
 */
export async function recordCheck({ id, sealedPassword }: SavedMailbox, problem?: string): Promise<void> {
  await db()
    .update(mailbox)
    .set({
      checkedAt: sql`now()`,
      problem: problem ?? null,
      nextCheckAt: problem ? sql`now() + interval '5 minutes'` : undefined,
    })
    .where(and(eq(mailbox.id, id), eq(mailbox.sealedPassword, sealedPassword)));
}
