import { sql } from 'drizzle-orm';
import {
  boolean,
  check,
  date,
  index,
  integer,
  jsonb,
  numeric,
  pgSequence,
  pgTable,
  text,
  unique,
  uuid,
  type AnyPgColumn,
} from 'drizzle-orm/pg-core';
import type { Address } from '@/domain/addresses/address';
import type { DeliveryKind } from '@/domain/delivery/delivery';
import type { BuyerWords } from '@/domain/orders/buyer-words';
import type { OrderPriceList } from '@/domain/orders/order-price-list';
import type { PaymentMethod } from '@/domain/orders/payment';
import type { PaymentTerms } from '@/domain/orders/payment-terms';
import type { OrderStatus } from '@/domain/orders/states';
import type { Layer } from '@/domain/products/picture';
import type { TaxComponent } from '@/domain/tax/components';
import type { Taxable } from '@/domain/tax/totals';
import { formerUserId } from './accounts';
import { baskets, customisationColumns, priceListColumns } from './basket';
import { createdAt, id, money, percent } from './columns';
import { content, contentVersions } from './content';
import { discounts } from './discounts';
import { authorKeyId } from './integrations';
import { variants } from './products';

export const orderNumbers = pgSequence('order_numbers', { startWith: 100_001 });

export const orders = pgTable(
  'orders',
  {
    id: id(),
    number: text()
      .notNull()
      .unique()
      .default(sql`nextval('order_numbers')::text`),
    /** Stored unhashed, since a repeated checkout must answer with it again. */
    token: text().notNull(),
    status: text().$type<OrderStatus>().notNull(),
    userId: formerUserId(),
    email: text().notNull(),
    phone: text().notNull().default(''),
    address: jsonb().$type<Address>().notNull(),
    company: text().notNull().default(''),
    vatNumber: text().notNull().default(''),
    /** The buyer accounts for the VAT on some or all of it, under that number. */
    reverseCharge: boolean().notNull().default(false),
    billingAddress: jsonb().$type<Address>(),
    /** The language that it was placed in. Null means the shop's first language. */
    language: text(),
    /** The basket that its lines go back to if its card payment is never completed. */
    basketId: integer().references(() => baskets.id, { onDelete: 'set null' }),
    payment: text().$type<PaymentMethod>(),
    /** Set for a plug-in's method, so that the order does not depend on the plug-in. */
    paymentTerms: jsonb().$type<PaymentTerms>(),
    deliveryKind: text().$type<DeliveryKind>().notNull().default('post'),
    deliveryName: text().notNull(),
    deliveryNote: text().notNull().default(''),
    /** The owner's words as the buyer read them, if that was not in the shop's first language. */
    buyerWords: jsonb().$type<BuyerWords>(),
    leadDays: integer(),
    madeBy: date(),
    /** The last day for its bank transfer to arrive. Set when the reminder is sent. */
    payBy: date(),
    discountId: integer().references(() => discounts.id, { onDelete: 'set null' }),
    discountCode: text(),
    discountPercent: percent(),
    currency: text().notNull(),
    /** The shop's own currency when it was placed. Null means the same as the order's. */
    shopCurrency: text(),
    /** Whole units of its currency for one of the shop's, when it was placed. */
    rate: numeric({ mode: 'number' }).notNull().default(1),
    /** A copy, so that a correction is priced as the order was, whatever has become of the list. */
    priceList: jsonb().$type<OrderPriceList>(),
    pricesIncludeTax: boolean().notNull().default(true),
    taxName: text().notNull().default('VAT'),
    subtotal: money().notNull(),
    discount: money().notNull().default(0),
    delivery: money().notNull(),
    deliveryTaxPercent: percent().notNull().default(0),
    /** Set when delivery is split between several rates of tax, or its taxes have names. */
    deliveryParts: jsonb().$type<Taxable[]>(),
    deliveryUntaxedReason: text(),
    tax: money().notNull().default(0),
    total: money().notNull(),
    /** The version of the terms page that was in force when it was placed. */
    termsVersionId: integer().references(() => contentVersions.id),
    termsTicked: boolean().notNull().default(false),
    /** The buyer gave up the right to cancel its downloads, to have them at once. */
    downloadWaiver: boolean().notNull().default(false),
    /** False once its stock has been put back. */
    holdsStock: boolean().notNull().default(true),
    /** A copy of the ledger's balance, so that lists can find the orders that are unsettled. */
    balance: money().notNull().default(0),
    attention: text().notNull().default(''),
    placedAt: createdAt(),
  },
  (table) => [
    index().on(table.email),
    index().on(table.userId),
    index().on(table.basketId),
    index().on(table.status, table.id),
    index().on(table.placedAt),
    index()
      .on(table.discountId)
      .where(sql`${table.discountId} is not null`),
    index('orders_needing_attention')
      .on(table.id)
      .where(sql`${table.attention} <> ''`),
    index('orders_made_unpaid')
      .on(table.id)
      .where(sql`${table.status} = 'awaiting-payment' and ${table.paymentTerms} ->> 'paid' = 'on-handover'`),
    index('orders_unsettled')
      .on(table.id)
      .where(sql`${table.balance} <> 0`),
    check(
      'orders_add_up',
      sql`total = subtotal - discount + delivery + case when prices_include_tax then 0 else tax end`,
    ),
  ],
);

export const orderId = () =>
  integer()
    .notNull()
    .references(() => orders.id);

/** Immutable, like their choices: a trigger refuses updates. */
export const orderLines = pgTable(
  'order_lines',
  {
    id: uuid().primaryKey(),
    orderId: orderId(),
    /** A correction is a new line, which names the line that it replaces. */
    replacesId: uuid()
      .unique('order_lines_replaces_id_unique')
      .references((): AnyPgColumn => orderLines.id),
    position: integer().notNull(),
    productId: integer()
      .notNull()
      .references(() => content.id),
    versionId: integer()
      .notNull()
      .references(() => contentVersions.id),
    /** Null only on a line from an earlier shop that names no variant of this one. */
    variantId: integer().references(() => variants.id),
    path: text().notNull(),
    /** In the shop's first language. `buyerName` is set if the buyer read another. */
    name: text().notNull(),
    buyerName: text(),
    sku: text(),
    quantity: integer().notNull(),
    basePrice: money().notNull(),
    ...priceListColumns(),
    unitPrice: money().notNull(),
    discount: money().notNull().default(0),
    taxPercent: percent().notNull().default(0),
    tax: money().notNull().default(0),
    taxComponents: jsonb().$type<TaxComponent[]>(),
    /** Set when this much tax was taken off the catalogue's price, and `taxPercent` added, to give `unitPrice`. */
    homeTaxPercent: percent(),
    /** Personalised or made to measure, so that it cannot be cancelled like stock goods. */
    madeToOrder: boolean().notNull().default(false),
    /** Why it has no tax, for its invoice. */
    untaxedReason: text(),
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
    /** The labels above are in the shop's first language. These are set where the buyer read others. */
    buyerLabel: text(),
    buyerValueLabel: text(),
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
    orderId: orderId(),
  },
  (table) => [unique().on(table.basketId, table.key)],
);

export const orderEvents = pgTable(
  'order_events',
  {
    id: id(),
    orderId: orderId(),
    /** The member of staff or the API key. Both are null for the shopper, a provider or a job. */
    userId: formerUserId(),
    keyId: authorKeyId(),
    /** An entry in the `work` area says nothing of money, so the workshop sees it too. */
    area: text().$type<'orders' | 'work'>().notNull().default('orders'),
    summary: text().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.orderId)],
);

export const withdrawals = pgTable(
  'withdrawals',
  { id: id(), orderId: orderId(), name: text().notNull(), items: text().notNull(), receivedAt: createdAt() },
  (table) => [index().on(table.orderId)],
);

export const shipments = pgTable(
  'shipments',
  {
    id: id(),
    orderId: orderId(),
    carrier: text().notNull(),
    tracking: text().notNull(),
    trackingUrl: text().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.orderId)],
);

export const shipmentLines = pgTable(
  'shipment_lines',
  {
    shipmentId: integer()
      .notNull()
      .references(() => shipments.id),
    lineId: uuid()
      .notNull()
      .references(() => orderLines.id),
    quantity: integer().notNull(),
  },
  (table) => [unique().on(table.shipmentId, table.lineId)],
);
