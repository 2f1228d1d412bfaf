import { boolean, index, integer, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core';
import type { TicketMessage, TicketStatus } from '@/domain/help-desk/ticket';
import { formerUserId } from './accounts';
import { createdAt, id } from './columns';
import { entityId } from './customers';
import { orders } from './orders';

export const departments = pgTable('departments', {
  id: id(),
  name: text().notNull(),
  address: text().notNull().unique(),
});

export const tickets = pgTable(
  'tickets',
  {
    id: id(),
    threadKey: uuid().notNull().unique('tickets_thread_key_unique').defaultRandom(),
    personId: entityId(),
    subject: text().notNull(),
    /** The language that it was asked in. Null means the shop's first language. */
    language: text(),
    status: text().$type<TicketStatus>().notNull().default('open'),
    departmentId: integer().references(() => departments.id, { onDelete: 'set null' }),
    assigneeId: formerUserId(),
    /** Set only when the question was asked from that order's page. */
    orderId: integer().references(() => orders.id),
    updatedAt: createdAt(),
  },
  (table) => [index().on(table.personId), index().on(table.status, table.updatedAt)],
);

export const ticketMessages = pgTable(
  'ticket_messages',
  {
    id: id(),
    ticketId: integer()
      .notNull()
      .references(() => tickets.id, { onDelete: 'cascade' }),
    source: text().$type<TicketMessage['source']>().notNull(),
    sender: text().notNull(),
    senderName: text().notNull(),
    body: text().notNull(),
    /** An e-mail's Message-ID. Senders choose their own, so it is unique only with the sender. */
    mailId: text(),
    automatic: boolean().notNull().default(false),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.ticketId), unique().on(table.mailId, table.sender)],
);

/** A private file, on a ticket's message or in the timeline. One that belongs to neither is deleted by a job. */
export const attachments = pgTable(
  'attachments',
  {
    id: uuid().primaryKey(),
    messageId: integer().references(() => ticketMessages.id, { onDelete: 'set null' }),
    name: text().notNull(),
    bytes: integer().notNull(),
  },
  (table) => [index().on(table.messageId)],
);
