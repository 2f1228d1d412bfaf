import { sql } from 'drizzle-orm';
import { boolean, check, date, index, integer, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { Buyer } from '@/domain/orders/buyer';
import type { DisputeStatus } from '@/domain/orders/dispute';
import type { Invoice, InvoiceRow } from '@/domain/orders/invoices';
import type { Seller } from '@/domain/orders/order';
import type { PaymentMethod, PaymentStatus, RefundStatus } from '@/domain/orders/payment';
import { formerUserId } from './accounts';
import { createdAt, id, money } from './columns';
import { authorKeyId } from './integrations';
import { orderId } from './orders';

/** A row is written before its provider is called, and its id is the call's idempotency key. The same goes for refunds. */
export const payments = pgTable(
  'payments',
  {
    id: uuid().primaryKey(),
    orderId: orderId(),
    method: text().$type<PaymentMethod>().notNull(),
    status: text().$type<PaymentStatus>().notNull(),
    amount: money().notNull(),
    currency: text().notNull(),
    reference: text(),
    chargeReference: text().unique('payments_charge_reference_unique'),
    url: text(),
    isTest: boolean().notNull().default(false),
    dispute: text().$type<DisputeStatus>(),
    createdAt: createdAt(),
  },
  (table) => [
    index().on(table.orderId),
    index().on(table.createdAt),
    index('payments_under_way')
      .on(table.createdAt)
      .where(sql`${table.status} in ('open', 'processing')`),
  ],
);

export const refunds = pgTable(
  'refunds',
  {
    id: uuid().primaryKey(),
    paymentId: uuid()
      .notNull()
      .references(() => payments.id),
    status: text().$type<RefundStatus>().notNull(),
    amount: money().notNull(),
    reason: text().notNull(),
    /** For a refund of lines: the rows that its credit note will have. */
    rows: jsonb().$type<InvoiceRow[]>(),
    reference: text(),
    userId: formerUserId(),
    keyId: authorKeyId(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.paymentId), check('refunds_are_positive', sql`${table.amount} > 0`)],
);

/** Immutable: a trigger refuses updates and deletes. */
export const invoices = pgTable(
  'invoices',
  {
    id: id(),
    orderId: orderId(),
    number: text().notNull().unique(),
    kind: text().$type<Invoice['kind']>().notNull(),
    issuedOn: date().notNull(),
    /** The language that it was issued in. Release 0.2.0 issued all of them in British English. */
    language: text().notNull().default('en-GB'),
    seller: jsonb().$type<Seller>().notNull(),
    rows: jsonb().$type<InvoiceRow[]>().notNull(),
  },
  (table) => [index().on(table.orderId)],
);

/**
 * A trigger refuses updates. A row is deleted when its customer has been erased and the shop's retention period
 * has ended.
 */
export const invoiceBuyers = pgTable('invoice_buyers', {
  invoiceId: integer()
    .primaryKey()
    .references(() => invoices.id),
  buyer: jsonb().$type<Buyer>().notNull(),
});

/** Invoice numbers come from a row, because a sequence would leave a gap after a rollback. */
export const invoiceCounters = pgTable('invoice_counters', {
  series: text().primaryKey(),
  last: integer().notNull(),
});

/** Encrypted with the shop's secret. They are kept out of `shop`, because pages pass that row around. */
export const providerKeys = pgTable('provider_keys', {
  provider: text().primaryKey(),
  sealed: text().notNull(),
});
