import { allocate, divideRounded, sumOf } from '../shared/money';
import { message, type Phrase } from '../shared/phrase';
import { pick } from '../shared/pick';
import { taxedPart, withAmounts } from '../tax/components';
import { byRate, partsOfDelivery, type Taxed } from '../tax/totals';
import type { Translator } from '../words/translator';
import { asBuyerSaw } from './as-buyer-saw';
import type { Buyer } from './buyer';
import { describeChoices, type Order, type Seller } from './order';

export interface InvoiceRow extends Taxed {
  /** Phrases are put into words when the invoice is issued, so that it never changes. */
  text: Phrase;
  details?: Phrase[];
  quantity?: number;
  unitPrice?: number;
  discount?: number;
  untaxedReason?: string | null;
  /** On a credit note, the id of the order's line that it gives back, or "delivery". */
  creditFor?: string;
}

/** An invoice, or a credit note if its rows are negative. Once issued, it never changes. */
export interface Invoice {
  number: string;
  kind: 'invoice' | 'credit-note';
  issuedOn: string;
  language: string;
  seller: Seller;
  /** Null once its customer has been erased and the shop's retention period has ended. */
  buyer: Buyer | null;
  rows: InvoiceRow[];
}

export const invoiceNames: Record<Invoice['kind'], Phrase> = {
  invoice: message('invoice.invoice'),
  'credit-note': message('invoice.creditNote'),
};

export function rowsTotal(rows: InvoiceRow[]): number {
  return sumOf(rows, ({ gross }) => gross);
}

export function wordRow(t: Translator, row: InvoiceRow): InvoiceRow {
  return { ...row, text: t.say(row.text), details: row.details?.map((detail) => t.say(detail)) };
}

/** What has been invoiced and not credited. */
export function invoicedTotal(invoices: Pick<Invoice, 'rows'>[]): number {
  return rowsTotal(invoices.flatMap(({ rows }) => rows));
}

/** The invoice rows for the whole order as it is now. */
export function orderRows(order: Order): InvoiceRow[] {
  const goods = asBuyerSaw(order).lines.map((line) => ({
    text: line.sku ? `${line.name} (${line.sku})` : line.name,
    details: describeChoices(line),
    ...pick(line, ['quantity', 'unitPrice', 'discount', 'untaxedReason']),
    ...taxedPart(line),
  }));
  return [...goods, ...deliveryRows(order)];
}

export function deliveryRows(order: Order): InvoiceRow[] {
  const { charges, deliveryKind, deliveryName, deliveryUntaxedReason } = asBuyerSaw(order);
  if (deliveryKind === 'none') return [];
  return partsOfDelivery(charges.delivery).map((part) => ({
    text: deliveryName,
    ...taxedPart(part),
    untaxedReason: part.taxPercent === 0 ? deliveryUntaxedReason : null,
  }));
}

/**
 * Credits an amount across the rates of tax, in proportion to what is left of each, so that crediting it all
 * leaves nothing.
 */
export function creditRows(invoices: Pick<Invoice, 'rows'>[], amount: number, text: Phrase): InvoiceRow[] {
  const left = byRate(invoices.flatMap(({ rows }) => rows));
  const shares = allocate(
    amount,
    left.map(({ gross }) => gross),
  );
  return left.flatMap((band, index) => {
    const share = shares[index] ?? 0;
    const credited = (tax: number): number => divideRounded(BigInt(-tax) * BigInt(share), BigInt(band.gross));
    return share === 0 ? [] : { text, ...withAmounts(band, -share, credited) };
  });
}
