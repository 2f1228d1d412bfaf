import { allocate, divideRounded, sumOf } from '../shared/money';
import { stillDue } from './credit-lines';
import { invoicedTotal, rowsTotal } from './invoices';
import type { Order } from './order';
import type { Payment } from './payment';
import { isManual, type PaidFor } from './payment-terms';
import { isClosed } from './states';

type Books = Pick<Order, 'status' | 'total' | 'currency' | 'payments' | 'refunds' | 'invoices'>;

/** An order's money. Nothing here is stored: it all follows from its payments, refunds and invoices. */
export interface Ledger {
  paid: number;
  refunded: number;
  /** What the shopper has still to pay. Below zero, the shop owes them. */
  balance: number;
  /** What has been paid, less refunds that are complete or pending. */
  refundable: number;
}

/** The payments that count. One in another currency does not, nor does one that the bank took back in a dispute. */
function received({ payments, currency }: Books): Payment[] {
  return payments.filter(
    (payment) => payment.status === 'paid' && payment.currency === currency && payment.dispute !== 'lost',
  );
}

function leftOf({ id, amount }: Payment, { refunds }: Books): number {
  return (
    amount -
    sumOf(refunds, (refund) => (refund.paymentId === id && refund.status !== 'failed' ? refund.amount : 0))
  );
}

export function ledgerOf(order: Books): Ledger {
  const payments = received(order);
  const paid = sumOf(payments, ({ amount }) => amount);
  const refunded = sumOf(order.refunds, ({ status, amount, paymentId }) =>
    status === 'succeeded' && payments.some(({ id }) => id === paymentId) ? amount : 0,
  );
  // An order from an earlier shop has no invoice here, and was settled there.
  const uninvoiced =
    order.status === 'awaiting-payment' ? order.total : isClosed(order.status) ? 0 : paid - refunded;
  const due = order.invoices.length > 0 ? invoicedTotal(order.invoices) : uninvoiced;
  return {
    paid,
    refunded,
    balance: due - paid + refunded,
    refundable: sumOf(payments, (each) => Math.max(0, leftOf(each, order))),
  };
}

export function canVoid(order: Books & PaidFor, { id, method, status }: Payment): boolean {
  return (
    isManual(order, method) && status === 'paid' && !order.refunds.some(({ paymentId }) => paymentId === id)
  );
}

/** Takes a refund from the newest payments first. The caller has checked that there is enough. */
export function splitRefund(order: Books, amount: number): { payment: Payment; amount: number }[] {
  let wanted = amount;
  return received(order)
    .toReversed()
    .flatMap((payment) => {
      const share = Math.min(wanted, Math.max(0, leftOf(payment, order)));
      wanted -= share;
      return share > 0 ? { payment, amount: share } : [];
    });
}

/** How much of a refund needs a credit note. Giving back what was overpaid needs none. */
export function creditFor(order: Books, amount: number): number {
  const overpaid = Math.max(0, -ledgerOf(order).balance);
  return Math.min(Math.max(0, amount - overpaid), invoicedTotal(order.invoices));
}

/**
 * The tax inside what has been refunded of an order's total. An overpayment has none, and a correction has changed
 * the total itself.
 */
export function refundedTax(order: Books & Pick<Order, 'tax'>): number {
  const { paid, refunded } = ledgerOf(order);
  const rows = order.invoices.flatMap((invoice) => invoice.rows);
  // An order from an earlier shop has no invoice, so all of it counts as credited, and its tax is shared in proportion.
  const credited = order.total - invoicedTotal(order.invoices);
  const creditedTax = order.tax - sumOf(rows, ({ tax }) => tax);
  const returned = Math.min(credited, refunded - Math.max(0, paid - order.total));
  return returned > 0 ? divideRounded(BigInt(creditedTax) * BigInt(returned), BigInt(credited)) : 0;
}

/** What the goods that are still due cost, less any credit so far that was not for a particular line or the delivery. */
export function unsentValue(order: Order): number {
  const value = sumOf(order.lines, (line) => {
    const left = stillDue(order, line);
    return allocate(line.gross, [left, line.quantity - left])[0] ?? 0;
  });
  const rows = order.invoices.flatMap((invoice) => invoice.rows);
  const plainCredit = order.total - rowsTotal(rows.filter(({ creditFor }) => !creditFor));
  return Math.max(0, value - plainCredit);
}
