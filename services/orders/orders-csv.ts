import type { Readable } from 'node:stream';
import { streamOrders } from '@/db/repositories/orders/search-orders';
import { addressLines } from '@/domain/addresses/address';
import { ledgerOf, refundedTax } from '@/domain/orders/ledger';
import type { Order, OrderLine } from '@/domain/orders/order';
import type { OrderFilter } from '@/domain/orders/order-filter';
import { paymentTermsOf } from '@/domain/orders/payment-terms';
import { statusLabel } from '@/domain/orders/states';
import { formatDecimal } from '@/domain/shared/money';
import { toCsv, type Cell } from '@/infrastructure/spreadsheet';

function describeLine({ quantity, name, description }: OrderLine): string {
  const options = description.map(({ label, value }) => `${label}: ${value}`).join('; ');
  return `${quantity} × ${name}${options && ` (${options})`}`;
}

function money(amountOf: (order: Order) => number): (order: Order) => Cell {
  return (order) => formatDecimal(amountOf(order), order.currency);
}

const columns: Record<string, (order: Order) => Cell> = {
  Order: ({ number }) => number,
  Placed: ({ placedOn }) => placedOn,
  State: ({ status }) => statusLabel(status),
  Name: ({ address }) => address.name,
  'E-mail': ({ email }) => email,
  Phone: ({ phone }) => phone,
  Address: ({ address }) => address.line1,
  'Address 2': ({ address }) => address.line2,
  Town: ({ address }) => address.city,
  Region: ({ address }) => address.region,
  Postcode: ({ address }) => address.postcode,
  Country: ({ address }) => address.country,
  Items: ({ lines }) => lines.map(describeLine).join('\n'),
  'Delivery method': ({ deliveryName }) => deliveryName,
  Tracking: ({ shipments }) => shipments.flatMap(({ tracking }) => tracking || []).join(' '),
  'Payment method': (order) => order.payment && paymentTermsOf(order).name,
  Code: ({ discountCode }) => discountCode,
  Currency: ({ currency }) => currency,
  Subtotal: money(({ subtotal }) => subtotal),
  Discount: money(({ discount }) => discount),
  Delivery: money(({ delivery }) => delivery),
  Net: money(({ total, tax }) => total - tax),
  Tax: money(({ tax }) => tax),
  Total: money(({ total }) => total),
  Paid: money((order) => ledgerOf(order).paid),
  Refunded: money((order) => ledgerOf(order).refunded),
  Invoices: ({ invoices }) => invoices.map(({ number }) => number).join(' '),
  'Invoiced on': ({ invoices }) => invoices[0]?.issuedOn,
  'Refunded tax': money(refundedTax),
  'Refunded on': ({ refunds }) =>
    [...new Set(refunds.flatMap(({ status, madeOn }) => (status === 'succeeded' ? madeOn : [])))].join(' '),
  Company: ({ company }) => company,
  'VAT number': ({ vatNumber }) => vatNumber,
  'Billing address': ({ billingAddress, locale }) =>
    billingAddress && addressLines(billingAddress, locale).join(', '),
};

async function* rowsOf(filter: OrderFilter): AsyncGenerator<Cell[]> {
  yield Object.keys(columns);
  for await (const order of streamOrders(filter)) yield Object.values(columns).map((cellOf) => cellOf(order));
}

/** Writes one row for each order, so that summing a column counts nothing twice. */
export function ordersCsv(filter: OrderFilter): Readable {
  return toCsv(rowsOf(filter));
}
