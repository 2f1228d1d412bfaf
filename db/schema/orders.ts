import { sql } from 'drizzle-orm';
import { check, index, integer, jsonb, pgSequence, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core';
import type { Layer } from '@/domain/options/picture';
import type { Address } from '@/domain/orders/address';
import type { OrderStatus } from '@/domain/orders/order';
import { baskets, customisationColumns } from './baskets';
import { createdAt, id, money } from './columns';
import { content, contentVersions } from './content';
import { variants } from './products';
import { formerUserId } from './users';

export const orderNumbers = pgSequence('order_numbers', { startWith: 100_001 });

export const orders = pgTable(
  'orders',
  {
    id: id(),
    number: text()
      .notNull()
      .unique()
      .default(sql`nextval('order_numbers')::text`),
    /** Kept as it is, since a repeated checkout must answer with it again. */
    token: text().notNull(),
    status: text().$type<OrderStatus>().notNull(),
    userId: formerUserId(),
    email: text().notNull(),
    address: jsonb().$type<Address>().notNull(),
    payment: text().notNull(),
    deliveryName: text().notNull(),
    currency: text().notNull(),
    subtotal: money().notNull(),
    delivery: money().notNull(),
    total: money().notNull(),
    placedAt: createdAt(),
  },
  (table) => [index().on(table.email), index().on(table.userId)],
);

/** Immutable, like their choices: a trigger refuses updates. */
export const orderLines = pgTable(
  'order_lines',
  {
    id: uuid().primaryKey(),
    orderId: integer()
      .notNull()
      .references(() => orders.id),
    position: integer().notNull(),
    productId: integer()
      .notNull()
      .references(() => content.id),
    versionId: integer()
      .notNull()
      .references(() => contentVersions.id),
    variantId: integer()
      .notNull()
      .references(() => variants.id),
    path: text().notNull(),
    name: text().notNull(),
    sku: text(),
    quantity: integer().notNull(),
    basePrice: money().notNull(),
    unitPrice: money().notNull(),
    /** The live picture as the shopper saw it. */
    picture: jsonb().$type<Layer[]>().notNull(),
  },
  (table) => [
    index().on(table.orderId),
    index().on(table.productId),
    check('order_lines_are_sensible', sql`${table.quantity} > 0 and ${table.unitPrice} >= 0`),
  ],
);

export const orderChoices = pgTable(
  'order_choices',
  {
    lineId: uuid()
      .notNull()
      .references(() => orderLines.id),
    /** Reordering a product's options must not reorder a past order. */
    position: integer().notNull(),
    ...customisationColumns(),
  },
  (table) => [
    unique().on(table.lineId, table.optionId, table.valueId).nullsNotDistinct(),
    index().on(table.optionId, table.valueId),
    index()
      .on(table.uploadId)
      .where(sql`${table.uploadId} is not null`),
  ],
);

/** Makes checkout idempotent. A key is scoped to its basket, so it cannot fetch another shopper's order. */
export const checkoutKeys = pgTable(
  'checkout_keys',
  {
    basketId: integer()
      .notNull()
      .references(() => baskets.id, { onDelete: 'cascade' }),
    key: text().notNull(),
    requestHash: text().notNull(),
    orderId: integer()
      .notNull()
      .references(() => orders.id),
  },
  (table) => [unique().on(table.basketId, table.key)],
);
