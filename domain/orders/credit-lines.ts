import { divideRounded, formatMoney, sumOf } from '../shared/money';
import type { Phrase } from '../shared/phrase';
import { fail, ok, type Result } from '../shared/result';
import { addTaxed, negated, rateKey, withAmounts } from '../tax/components';
import { byRate, type Taxed } from '../tax/totals';
import { asBuyerSaw } from './as-buyer-saw';
import { creditRows, deliveryRows, rowsTotal, type Invoice, type InvoiceRow } from './invoices';
import { lineName, unsent, type Order, type OrderLine } from './order';

// A credit for particular lines gives back the tax that those lines had, where a credit of a plain amount can only share it out.

const DELIVERY = 'delivery';

export interface LinesToRefund {
  /** By line id. */
  quantities: Record<string, number>;
  withDelivery: boolean;
}

function refundedRows({ refunds }: Order): InvoiceRow[] {
  return refunds.flatMap(({ status, rows }) => (status === 'failed' ? [] : (rows ?? [])));
}

/** How many of a line have been refunded, before or after it was corrected. */
export function refundedQuantity(order: Order, line: OrderLine): number {
  const ids = [line, ...line.earlier].map(({ id }) => id);
  return sumOf(refundedRows(order), ({ creditFor = '', quantity = 0 }) =>
    ids.includes(creditFor) ? quantity : 0,
  );
}

export function isRefunded(order: Order, line: OrderLine): boolean {
  return refundedQuantity(order, line) >= line.quantity;
}

/** How many of a line have been neither sent nor refunded. A refund is taken to be for those that have not gone yet. */
export function stillDue(order: Order, line: OrderLine): number {
  return Math.max(0, unsent(order, line) - refundedQuantity(order, line));
}

export function canRefundDelivery(order: Order): boolean {
  return order.delivery > 0 && !refundedRows(order).some(({ creditFor }) => creditFor === DELIVERY);
}

function fractionOf(amount: number, part: number, whole: number): number {
  return divideRounded(BigInt(amount) * BigInt(part), BigInt(whole));
}

/** The value of the next few of a line. It is the difference of two running totals, so that the parts add up to the line. */
function valueOfNext(order: Order, line: OrderLine, quantity: number): Taxed {
  const done = refundedQuantity(order, line);
  const next = (amount: number): number =>
    fractionOf(amount, done + quantity, line.quantity) - fractionOf(amount, done, line.quantity);
  return withAmounts(line, next(line.gross), next);
}

/** What is still invoiced at one rate of tax. */
function leftAt(invoices: Pick<Invoice, 'rows'>[], rate: Taxed): number {
  return rowsTotal(invoices.flatMap(({ rows }) => rows).filter((row) => rateKey(row) === rateKey(rate)));
}

/** Whether a credit note with these rows would give back no more at any rate than is still invoiced at it. */
export function fitsInvoices(invoices: Pick<Invoice, 'rows'>[], credit: InvoiceRow[]): boolean {
  return byRate(credit).every((band) => -band.gross <= leftAt(invoices, band));
}

/** The rows of the credit note for a refund of some of an order's lines. */
export function creditLines(order: Order, { quantities, withDelivery }: LinesToRefund): Result<InvoiceRow[]> {
  const rows: InvoiceRow[] = [];
  const seen = asBuyerSaw(order);
  for (const [lineId, quantity] of Object.entries(quantities).filter(([, count]) => count > 0)) {
    const line = seen.lines.find(({ id }) => id === lineId);
    if (!line) return fail('not-found', 'This order has no such line.');
    const left = line.quantity - refundedQuantity(order, line);
    if (quantity > left) return fail('invalid', `Only ${left} left to refund.`, `quantities.${lineId}`);
    const { unitPrice, untaxedReason } = line;
    const text = lineName(seen, line);
    rows.push({
      text,
      creditFor: lineId,
      quantity,
      unitPrice,
      untaxedReason,
      ...valueOfNext(order, line, quantity),
    });
  }
  if (withDelivery && canRefundDelivery(order))
    rows.push(...deliveryRows(order).map((row) => ({ ...row, creditFor: DELIVERY })));

  const credit = rows.map(negated);
  if (rowsTotal(rows) === 0) return fail('invalid', 'Choose at least one thing that was paid for.');
  if (order.invoices.length > 0 && !fitsInvoices(order.invoices, credit))
    return fail(
      'conflict',
      `These come to ${formatMoney(rowsTotal(rows), order)}, and part of that has been credited already. Refund an amount instead.`,
    );
  return ok(credit);
}

/** Splits a credit's rows between the refunds that will pay it, in order. A row that is cut in two keeps its quantity on the first piece. */
export function splitCredit(credit: InvoiceRow[], amounts: number[]): InvoiceRow[][] {
  const waiting = [...credit];
  return amounts.map((amount) => {
    const taken: InvoiceRow[] = [];
    for (let row = waiting.shift(); row; row = waiting.shift()) {
      const room = amount + rowsTotal(taken);
      if (-row.gross <= room) {
        taken.push(row);
        continue;
      }
      const { gross } = row;
      const piece = withAmounts(row, -room, (tax) => fractionOf(tax, room, -gross));
      const rest = { ...row, ...addTaxed(row, negated(piece)) };
      if (room > 0) taken.push({ ...row, ...piece });
      waiting.unshift(room > 0 ? { ...rest, quantity: undefined, unitPrice: undefined } : row);
      break;
    }
    return taken;
  });
}

/** Credits an amount for what will never be sent: at those lines' own rates as far as their value goes, and then across the order. */
export function creditUnsent(order: Order, amount: number, text: Phrase): InvoiceRow[] {
  const values = order.lines.map((line) => valueOfNext(order, line, stillDue(order, line)));
  const rows = byRate(values).map((band) => {
    const left = Math.min(band.gross, leftAt(order.invoices, band));
    return { text, ...withAmounts(band, left, (tax) => fractionOf(tax, left, band.gross)) };
  });
  const forLines = creditRows([{ rows }], Math.min(amount, rowsTotal(rows)), text);
  const beyond = creditRows([...order.invoices, { rows: forLines }], amount + rowsTotal(forLines), text);
  return byRate([...forLines, ...beyond]).map((band) => ({ text, ...band }));
}
