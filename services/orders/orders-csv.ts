import type { Readable } from 'node:stream';
import { streamOrders } from '@/db/repositories/orders/search-orders';
import { getShop } from '@/db/repositories/settings/settings';
import { addressLines } from '@/domain/addresses/address';
import { ledgerOf, refundedTax } from '@/domain/orders/ledger';
import type { Order, OrderLine } from '@/domain/orders/order';
import type { OrderFilter } from '@/domain/orders/order-filter';
import { paymentTermsOf } from '@/domain/orders/payment-terms';
import { statusLabel } from '@/domain/orders/status-label';
import type { CurrencyHistory } from '@/domain/price-lists/currency-changes';
import { formatRate, inTodaysCurrency } from '@/domain/price-lists/exchange';
import { formatDecimal } from '@/domain/shared/money';
import { taxLines } from '@/domain/tax/components';
import { toCsv, type Cell } from '@/infrastructure/spreadsheet';

type Column = (order: Order, shop: CurrencyHistory) => Cell;

function describeLine({ quantity, name, description }: OrderLine): string {
  const options = description.map(({ label, value }) => `${label}: ${value}`).join('; ');
  return `${quantity} × ${name}${options && ` (${options})`}`;
}

function describeTaxes({ taxes, taxName, currency }: Order): string {
  return taxLines(taxes, taxName)
    .map(({ name, percent, tax }) => `${name} ${percent}%: ${formatDecimal(tax, currency)}`)
    .join('\n');
}

function money(amountOf: (order: Order) => number): Column {
  return (order) => formatDecimal(amountOf(order), order.currency);
}

/** The cell is empty if the rate from a currency that the shop once had is not known. */
function shopMoney(amountOf: (order: Order) => number): Column {
  return (order, shop) => {
    const amount = inTodaysCurrency(amountOf(order), order, shop);
    return amount === undefined ? undefined : formatDecimal(amount, shop.currency);
  };
}

const columns: Record<string, Column> = {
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
  'Price list': ({ priceList }) => priceList?.key,
  Rate: ({ rate }) => formatRate(rate, 'en').replaceAll(',', ''),
  'Rate from': ({ shopCurrency }) => shopCurrency,
  // These are the columns to add up, because they are in one currency on every row.
  'Shop currency': (_order, { currency }) => currency,
  'Tax in shop currency': shopMoney(({ tax }) => tax),
  'Total in shop currency': shopMoney(({ total }) => total),
  'Paid in shop currency': shopMoney((order) => ledgerOf(order).paid),
  'Refunded in shop currency': shopMoney((order) => ledgerOf(order).refunded),
  'Refunded tax in shop currency': shopMoney(refundedTax),
  Taxes: describeTaxes,
  'Reverse charge': ({ reverseCharge }) => (reverseCharge ? 'Yes' : undefined),
};

async function* rowsOf(filter: OrderFilter): AsyncGenerator<Cell[]> {
  const shop = await getShop();
  yield Object.keys(columns);
  for await (const order of streamOrders(filter))
    yield Object.values(columns).map((cellOf) => cellOf(order, shop));
}

/** Writes one row for each order, so that summing a column counts nothing twice. */
export function ordersCsv(filter: OrderFilter): Readable {
  return toCsv(rowsOf(filter));
}
