import { sql } from 'drizzle-orm';
import { boolean, check, index, integer, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { PublishedType } from '@/domain/events/event';
import type { DeliveryStatus } from '@/domain/integrations/delivery';
import { createdAt, id, instant } from './columns';
import { events } from './events';

/** Whatever receives events: a URL, or a plug-in's handler, which gets the same retries and the same screens. */
export const webhooks = pgTable(
  'webhooks',
  {
    id: id(),
    url: text(),
    sealedSecret: text(),
    handler: text().unique(),
    description: text().notNull().default(''),
    events: text().array().$type<PublishedType[]>().notNull(),
    paused: boolean().notNull().default(false),
    createdAt: createdAt(),
  },
  (table) => [check('webhooks_have_one_receiver', sql`(${table.url} is null) <> (${table.handler} is null)`)],
);

/** One event on its way to one webhook. */
export const webhookDeliveries = pgTable(
  'webhook_deliveries',
  {
    id: id(),
    /** What the receiver knows it by. It is random, so that a restored shop never uses one again for another event. */
    messageId: uuid().notNull().defaultRandom(),
    webhookId: integer()
      .notNull()
      .references(() => webhooks.id, { onDelete: 'cascade' }),
    /** Null for a test. */
    eventId: integer().references(() => events.id, { onDelete: 'cascade' }),
    /** Written at the first attempt, so that every attempt sends the same. */
    body: text(),
    status: text().$type<DeliveryStatus>().notNull().default('pending'),
    /** How many attempts have failed since it was last queued. */
    failures: integer().notNull().default(0),
    /** Null unless it is pending. During an attempt, it is when that attempt will be taken for lost. */
    nextAttemptAt: instant().defaultNow(),
    /** Set during an attempt, which may write to the row only while this is unchanged. */
    lease: uuid(),
    createdAt: createdAt(),
  },
  (table) => [
    index().on(table.webhookId, table.id),
    index().on(table.eventId),
    index('webhook_deliveries_due')
      .on(table.webhookId, table.nextAttemptAt, table.id)
      .where(sql`${table.nextAttemptAt} is not null`),
  ],
);

export const webhookAttempts = pgTable(
  'webhook_attempts',
  {
    id: id(),
    deliveryId: integer()
      .notNull()
      .references(() => webhookDeliveries.id, { onDelete: 'cascade' }),
    succeeded: boolean().notNull(),
    /** The receiver's HTTP status, if it answered. */
    statusCode: integer(),
    /** After a failure, the start of the receiver's answer, or else why there was none. */
    detail: text().notNull(),
    milliseconds: integer().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.deliveryId)],
);
