import { and, eq, inArray, sql } from 'drizzle-orm';
import { union } from 'drizzle-orm/pg-core';
import { threadKeysIn } from '@/domain/help-desk/ticket-mail';
import { ok, type Result } from '@/domain/shared/result';
import { db, type Database } from '../../client';
import { ticketMessages, tickets } from '../../schema/help-desk';
import { filedMail } from '../../schema/mailbox';
import { digest } from '../../tokens';
import { transact } from '../../transaction';
import { addMessage, startTicket, type NewMessage, type NewTicket } from './write-tickets';

export interface Filed {
  /** Null for a message from someone banned, which is dropped. */
  ticket: number | null;
  created: boolean;
}

type MailMessage = NewMessage & { mailId: string };

function digestOf({ mailId, sender }: Pick<MailMessage, 'mailId' | 'sender'>): string {
  return digest(`${mailId} ${sender}`);
}

/** Unlike `findRepeat`, this still knows a message whose ticket has been erased. */
export async function wasEverFiled(message: Pick<MailMessage, 'mailId' | 'sender'>): Promise<boolean> {
  return (await db().$count(filedMail, eq(filedMail.digest, digestOf(message)))) > 0;
}

/** Finds the ticket that already has this message, if it has been delivered before. */
export async function findRepeat(
  { mailId, sender }: Pick<MailMessage, 'mailId' | 'sender'>,
  database: Database = db(),
): Promise<Filed | undefined> {
  const [earlier] = await database
    .select({ ticket: ticketMessages.ticketId })
    .from(ticketMessages)
    .where(and(eq(ticketMessages.mailId, mailId), eq(ticketMessages.sender, sender)));
  return earlier && { ...earlier, created: false };
}

/**
 * Finds the ticket that a reply belongs to. Our own Message-IDs cannot be guessed, so they count from any sender.
 * Other ids are known to anyone who was copied in, so they count only from their own sender.
 */
async function findThread(tx: Database, references: string[], sender: string): Promise<number | undefined> {
  const found = await union(
    tx
      .select({ id: tickets.id })
      .from(tickets)
      .where(inArray(tickets.threadKey, threadKeysIn(references))),
    tx
      .select({ id: ticketMessages.ticketId })
      .from(ticketMessages)
      .where(and(inArray(ticketMessages.mailId, references), eq(ticketMessages.sender, sender))),
  );
  return found.length > 0 ? Math.max(...found.map(({ id }) => id)) : undefined;
}

/** Adds a message to the ticket that it answers, or starts one. */
export function fileMail(
  ticket: NewTicket,
  message: MailMessage,
  references: string[],
): Promise<Result<Filed>> {
  return transact(async (tx) => {
    // The lock makes a second delivery of the same message wait, and then find the first.
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${`bespoke: mail from ${message.sender}`}))`);
    await tx
      .insert(filedMail)
      .values({ digest: digestOf(message) })
      .onConflictDoNothing();
    const repeat = await findRepeat(message, tx);
    if (repeat) return ok(repeat);
    const thread = await findThread(tx, references, message.sender);
    if (thread) await addMessage(tx, thread, message);
    return ok({ ticket: thread ?? (await startTicket(tx, ticket, message)), created: !thread });
  });
}
