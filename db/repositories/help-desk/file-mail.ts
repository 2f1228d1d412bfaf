import { sql } from 'drizzle-orm';
import { threadKeysIn } from '@/domain/help-desk/ticket-mail';
import { ok, type Result } from '@/domain/shared/result';
import { db, list, query, type Database } from '../../client';
import { transact } from '../../transaction';
import { addMessage, startTicket, type NewMessage, type NewTicket } from './write-tickets';

export interface Filed {
  /** Null for a message from someone banned, which is dropped. */
  ticket: number | null;
  created: boolean;
}

type MailMessage = NewMessage & { mailId: string };

/** Finds the ticket that already has this message, if it has been delivered before. */
export async function findRepeat(
  { mailId, sender }: Pick<MailMessage, 'mailId' | 'sender'>,
  database: Database = db(),
): Promise<Filed | undefined> {
  const statement = sql`select ticket_id as ticket, false as created from ticket_messages where mail_id = ${mailId} and sender = ${sender}`;
  return (await query<Filed>(database, statement))[0];
}

/**
 * Finds the ticket that a reply belongs to. Our own Message-IDs cannot be guessed, so they count from any sender.
 * Other ids are known to anyone who was copied in, so they count only from their own sender.
 */
async function findThread(tx: Database, references: string[], sender: string): Promise<number | undefined> {
  const [found] = await query<{ id: number }>(
    tx,
    sql`select id from tickets where thread_key = any(${list(threadKeysIn(references), 'uuid')})
      union all select ticket_id from ticket_messages where mail_id = any(${list(references, 'text')}) and sender = ${sender}
      order by 1 desc limit 1`,
  );
  return found?.id;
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
    const repeat = await findRepeat(message, tx);
    if (repeat) return ok(repeat);
    const thread = await findThread(tx, references, message.sender);
    if (thread) await addMessage(tx, thread, message);
    return ok({ ticket: thread ?? (await startTicket(tx, ticket, message)), created: !thread });
  });
}
