import { and, desc, eq, isNotNull, sql } from 'drizzle-orm';
import type { Actor, Author } from '@/domain/access/actor';
import type { User } from '@/domain/accounts/user';
import type { Attachment, TicketMessage, TicketStatus } from '@/domain/help-desk/ticket';
import { acknowledgementMail, replyMail } from '@/domain/help-desk/ticket-mail';
import type { Thread } from '@/domain/mail/mail';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import { only, type Database } from '../../client';
import { people } from '../../schema/customers';
import { attachments, departments, ticketMessages, tickets } from '../../schema/help-desk';
import { transact, transaction } from '../../transaction';
import { logChange } from '../access/authors';
import { holds } from '../access/holds';
import { recordActivity } from '../customers/activity';
import { upsertPerson } from '../customers/people';
import { recordEvents } from '../events/record-events';
import { queueMail } from '../mail/outbox';
import { getShop } from '../settings/settings';
import { isOwnTicket } from './find-tickets';

const NO_TICKET = fail('not-found', message('conversation.thatConversationIsNoLongerThere'));
const REFERENCES_KEPT = 10;

export interface NewMessage extends Pick<TicketMessage, 'source' | 'sender' | 'senderName' | 'body'> {
  mailId?: string;
  automatic?: boolean;
  files?: Attachment[];
}

export interface NewTicket {
  subject: string;
  departmentId?: number | null;
  orderId?: number;
  /** The language that it is asked in, if that is not the shop's first. */
  language?: string;
  acknowledge: boolean;
}

/** Adds a message and returns its id. Unless the message is automatic, the ticket gets the new status. */
async function insertMessage(
  tx: Database,
  ticketId: number,
  { files = [], ...message }: NewMessage,
  status: TicketStatus = 'open',
): Promise<number> {
  const { id } = only(
    await tx
      .insert(ticketMessages)
      .values({ ...message, ticketId })
      .returning({ id: ticketMessages.id }),
  );
  if (files.length > 0)
    await tx.insert(attachments).values(files.map((file) => ({ ...file, messageId: id })));
  if (!message.automatic)
    await tx
      .update(tickets)
      .set({ status, updatedAt: sql`now()` })
      .where(eq(tickets.id, ticketId));
  return id;
}

/** Adds a message after a ticket's first, and returns its id. */
export async function addMessage(
  tx: Database,
  ticketId: number,
  message: NewMessage,
  status?: TicketStatus,
): Promise<number> {
  const id = await insertMessage(tx, ticketId, message, status);
  await recordEvents(tx, [{ type: 'ticket.replied', ticketId, partId: String(id) }]);
  if (status === 'closed') await recordEvents(tx, [{ type: 'ticket.closed', ticketId }]);
  return id;
}

async function findReplyDetails(
  tx: Database,
  ticketId: number,
): Promise<
  { to: string; subject: string; language: string | null; thread: Omit<Thread, 'part'> } | undefined
> {
  const [ticket] = await tx
    .select({
      to: people.email,
      subject: tickets.subject,
      language: tickets.language,
      key: tickets.threadKey,
      replyTo: departments.address,
    })
    .from(tickets)
    .innerJoin(people, eq(people.entityId, tickets.personId))
    .leftJoin(departments, eq(departments.id, tickets.departmentId))
    .where(eq(tickets.id, ticketId));
  const received = await tx
    .select({ id: sql<string>`${ticketMessages.mailId}` })
    .from(ticketMessages)
    .where(
      and(
        eq(ticketMessages.ticketId, ticketId),
        isNotNull(ticketMessages.mailId),
        eq(ticketMessages.automatic, false),
      ),
    )
    .orderBy(desc(ticketMessages.id))
    .limit(REFERENCES_KEPT);
  if (!ticket) return undefined;
  const { to, subject, language, ...thread } = ticket;
  return {
    to,
    subject,
    language,
    thread: { ...thread, references: received.map(({ id }) => id).toReversed() },
  };
}

export async function startTicket(
  tx: Database,
  { acknowledge, departmentId, ...ticket }: NewTicket,
  message: NewMessage,
): Promise<number> {
  const personId = await upsertPerson({ email: message.sender, name: message.senderName }, tx);
  const { id } = only(
    await tx
      .insert(tickets)
      .values({
        ...ticket,
        personId,
        departmentId: sql`(select id from departments where id = ${departmentId ?? 0})`,
      })
      .returning({ id: tickets.id }),
  );
  await recordActivity(tx, [{ event: { type: 'ticket.opened', ticketId: id }, personId }]);
  await insertMessage(tx, id, message);
  const found = acknowledge && (await findReplyDetails(tx, id));
  if (found)
    await queueMail(tx, {
      ...acknowledgementMail(found.to, id, { ...found.thread, part: 0 }),
      language: found.language,
    });
  return id;
}

export function openTicket(ticket: NewTicket, message: NewMessage): Promise<Result<number>> {
  return transact(async (tx) => ok(await startTicket(tx, ticket, message)));
}

export function replyAsCustomer(
  { id, email, name }: User,
  ticketId: number,
  body: string,
  files: Attachment[],
): Promise<Result<number>> {
  return transact(async (tx) =>
    (await tx.$count(tickets, and(eq(tickets.id, ticketId), isOwnTicket(id))))
      ? ok(
          await addMessage(tx, ticketId, { source: 'account', sender: email, senderName: name, body, files }),
        )
      : NO_TICKET,
  );
}

/**
 * The reply goes to the ticket's own address, never to a Reply-To. A user who answers an unassigned ticket takes it. An
 * API key's reply is signed as the shop.
 */
export function replyAsStaff(
  staff: User | Actor,
  ticketId: number,
  body: string,
  then: 'answered' | 'closed',
  files: Attachment[] = [],
): Promise<Result<undefined>> {
  return transact(async (tx) => {
    const found = await findReplyDetails(tx, ticketId);
    if (!found) return NO_TICKET;
    const { to, subject, language, thread } = found;
    const user = 'email' in staff ? staff : undefined;
    const sender = user ?? (await getShop(tx));
    const part = await addMessage(
      tx,
      ticketId,
      { source: 'staff', sender: sender.email, senderName: sender.name, body, files },
      then,
    );
    await tx
      .update(tickets)
      .set({ assigneeId: sql`coalesce(assignee_id, ${user?.id ?? null}::int)` })
      .where(eq(tickets.id, ticketId));
    await queueMail(tx, { ...replyMail(to, subject, body, { ...thread, part }, files), language });
    await logChange(tx, 'id' in staff ? staff.id : staff, 'tickets', `Answered ticket ${ticketId}`);
    return ok(undefined);
  });
}

export function routeTicket(
  id: number,
  { assigneeId, departmentId }: Record<'assigneeId' | 'departmentId', number | null>,
  author?: Author,
): Promise<void> {
  return transaction(async (tx) => {
    const [routed] = await tx
      .update(tickets)
      .set({
        assigneeId: sql`(select id from users where id = ${assigneeId ?? 0} and ${holds(assigneeId ?? 0, 'tickets:write')})`,
        departmentId: sql`(select id from departments where id = ${departmentId ?? 0})`,
      })
      .where(eq(tickets.id, id))
      .returning({ id: tickets.id });
    if (!routed) return;
    await recordEvents(tx, [{ type: 'ticket.updated', ticketId: id }]);
    await logChange(tx, author, 'tickets', `Reassigned ticket ${id}`);
  });
}

export function setTicketStatus(id: number, status: TicketStatus, author?: Author): Promise<void> {
  return transaction(async (tx) => {
    const [changed] = await tx
      .update(tickets)
      .set({ status, updatedAt: sql`now()` })
      .where(eq(tickets.id, id))
      .returning({ id: tickets.id });
    if (!changed) return;
    await recordEvents(tx, [
      { type: status === 'closed' ? 'ticket.closed' : 'ticket.updated', ticketId: id },
    ]);
    await logChange(tx, author, 'tickets', `Marked ticket ${id} as ${status}`);
  });
}
