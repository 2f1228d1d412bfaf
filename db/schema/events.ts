import { sql } from 'drizzle-orm';
import { boolean, index, integer, pgTable, text } from 'drizzle-orm/pg-core';
import type { EventType } from '@/domain/events/event';
import { createdAt, id } from './columns';
import { comments } from './content-features';
import { tickets } from './help-desk';
import { orders } from './orders';

/**
 * What has happened in the shop. An event is written in the transaction that causes it, and is kept while a timeline shows
 * it or a delivery refers to it.
 */
export const events = pgTable(
  'events',
  {
    id: id(),
    type: text().$type<EventType>().notNull(),
    orderId: integer().references(() => orders.id, { onDelete: 'cascade' }),
    commentId: integer().references(() => comments.id, { onDelete: 'cascade' }),
    ticketId: integer().references(() => tickets.id, { onDelete: 'cascade' }),
    // These three have no foreign keys. Products and variants are never deleted, and `customer.deleted` outlives its customer.
    productId: integer(),
    variantId: integer(),
    customerId: integer(),
    /** The payment, shipment or refund of the order, or the message of the ticket. */
    partId: text(),
    /** Whether its deliveries have been queued. Ids do not commit in order, so remembering the last one would miss some. */
    isDispatched: boolean().notNull().default(false),
    occurredAt: createdAt(),
  },
  (table) => [
    ...[table.orderId, table.commentId, table.ticketId, table.customerId].map((column) =>
      index()
        .on(column)
        .where(sql`${column} is not null`),
    ),
    index('events_to_dispatch')
      .on(table.id)
      .where(sql`not ${table.isDispatched}`),
  ],
);
