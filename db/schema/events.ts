import { sql } from 'drizzle-orm';
import { index, integer, pgTable, text } from 'drizzle-orm/pg-core';
import type { EventType } from '@/domain/events/event';
import { createdAt, id } from './columns';
import { comments } from './content-features';
import { tickets } from './help-desk';
import { orders } from './orders';

/** What has happened in the shop. An event is written in the transaction that causes it, and is deleted with its subject. */
export const events = pgTable(
  'events',
  {
    id: id(),
    type: text().$type<EventType>().notNull(),
    orderId: integer().references(() => orders.id, { onDelete: 'cascade' }),
    commentId: integer().references(() => comments.id, { onDelete: 'cascade' }),
    ticketId: integer().references(() => tickets.id, { onDelete: 'cascade' }),
    occurredAt: createdAt(),
  },
  (table) =>
    [table.orderId, table.commentId, table.ticketId].map((column) =>
      index()
        .on(column)
        .where(sql`${column} is not null`),
    ),
);
