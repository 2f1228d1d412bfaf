import { sql, type SQL } from 'drizzle-orm';
import type { Paged } from '@/domain/content/item';
import type { Ticket, TicketMessage, TicketSummary } from '@/domain/help-desk/ticket';
import { readId } from '@/domain/shared/ids';
import { db, query } from '../../client';
import { hasText } from '../../match-text';
import { countAhead, isAnyOf, listJson, rowJson } from '../../rows';
import { attachments, ticketMessages, tickets } from '../../schema/help-desk';
import { personIdOf } from '../accounts/membership';
import { withMembers } from '../customers/find-customers';

const withPerson = sql`tickets join entities on entities.id = person_id join people on people.entity_id = person_id`;

const summaryJson = rowJson(tickets, ['id', 'subject', 'status', 'departmentId', 'assigneeId', 'updatedAt'], {
  person: sql`json_build_object('id', person_id, 'kind', kind, 'name', name, 'email', email)`,
  department: sql`(select name from departments where id = department_id)`,
  assignee: sql`(select name from users where id = assignee_id)`,
  orderNumber: sql`(select number from orders where id = order_id)`,
});

const messageJson = rowJson(
  ticketMessages,
  ['id', 'source', 'sender', 'senderName', 'body', 'automatic', 'createdAt'],
  {
    attachments: listJson(
      rowJson(attachments, ['id', 'name', 'bytes']),
      sql`attachments where message_id = ticket_messages.id`,
      sql`name`,
    ),
  },
);

/** Whether a row of `tickets` belongs to this user, who has verified the e-mail address that it came from. */
export function isOwnTicket(userId: number): SQL {
  return sql`tickets.person_id = ${personIdOf(userId)}`;
}

async function loadSummaries(where: SQL, tail = sql`order by updated_at desc`): Promise<TicketSummary[]> {
  const rows = await query<{ found: TicketSummary }>(
    db(),
    sql`select ${summaryJson} as found from ${withPerson} where ${where} ${tail}`,
  );
  return rows.map(({ found }) => ({ ...found, updatedAt: new Date(found.updatedAt) }));
}

async function loadTicket(id: number, permitted: SQL): Promise<Ticket | undefined> {
  const [summary] = await loadSummaries(sql`tickets.id = ${id} and ${permitted}`);
  if (!summary) return undefined;
  const rows = await query<{ found: TicketMessage }>(
    db(),
    sql`select ${messageJson} as found from ticket_messages where ticket_id = ${id} order by id`,
  );
  return {
    ...summary,
    messages: rows.map(({ found }) => ({ ...found, createdAt: new Date(found.createdAt) })),
  };
}

/** This checks no access, so the caller must have checked that a member of staff is asking. */
export function findAnyTicket(id: number): Promise<Ticket | undefined> {
  return loadTicket(id, sql`true`);
}

export function findTicketSummaries(ids: number[]): Promise<TicketSummary[]> {
  return loadSummaries(isAnyOf(tickets.id, ids));
}

export function findOwnTicket(userId: number, id: number): Promise<Ticket | undefined> {
  return loadTicket(id, isOwnTicket(userId));
}

export function listOwnTickets(userId: number): Promise<TicketSummary[]> {
  return loadSummaries(isOwnTicket(userId));
}

export function listCustomerTickets(entityId: number): Promise<TicketSummary[]> {
  return loadSummaries(
    sql`person_id = any(${withMembers(entityId)})`,
    sql`order by updated_at desc limit 20`,
  );
}

export interface TicketFilter {
  q?: string;
  status?: string;
  departmentId?: number;
  assigneeId?: number;
}

/** Open tickets are sorted with the longest wait first. Other lists have the newest first. */
export async function searchTickets(
  { q = '', status, departmentId, assigneeId }: TicketFilter,
  page: number,
  size: number,
): Promise<Paged<TicketSummary>> {
  const tests = [
    status && sql`status = ${status}`,
    departmentId && sql`department_id = ${departmentId}`,
    assigneeId && sql`assignee_id = ${assigneeId}`,
    q &&
      sql`(tickets.id = ${readId(q.trim().replace(/^#/, ''))} or ${hasText(sql`subject || ' ' || name || ' ' || email`, q)}
      or exists (select from ticket_messages where ticket_id = tickets.id and ${hasText(sql`body`, q)}))`,
  ];
  const where = sql.join([sql`true`, ...tests.flatMap((test) => test || [])], sql` and `);
  const order = status === 'open' ? sql`updated_at` : sql`updated_at desc`;
  const [items, total] = await Promise.all([
    loadSummaries(where, sql`order by ${order}, tickets.id limit ${size} offset ${(page - 1) * size}`),
    countAhead(sql`from ${withPerson} where ${where}`, page, size),
  ]);
  return { items, total };
}
