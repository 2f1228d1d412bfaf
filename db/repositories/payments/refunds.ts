import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { authorIds } from '@/domain/access/actor';
import { cardStep } from '@/domain/basket/card-rounding';
import { creditLines, fitsInvoices, splitCredit, type LinesToRefund } from '@/domain/orders/credit-lines';
import { checkNotHeld } from '@/domain/orders/dispute';
import { creditRows, invoicedTotal, rowsTotal, type InvoiceRow } from '@/domain/orders/invoices';
import { creditFor, ledgerOf, splitRefund } from '@/domain/orders/ledger';
import type { Order, OrderRefund } from '@/domain/orders/order';
import { refundMail } from '@/domain/orders/order-mail';
import { canRefundMove, type PaymentMethod, type Refund, type RefundOutcome } from '@/domain/orders/payment';
import { canMove } from '@/domain/orders/states';
import { formatMoney } from '@/domain/shared/money';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import { only, type Database } from '../../client';
import { orders } from '../../schema/orders';
import { refunds } from '../../schema/payments';
import { queueMail } from '../mail/outbox';
import {
  changeAsStaff,
  changeOrder,
  flagForStaff,
  ofPayment,
  addToHistory,
  type Staff,
} from '../orders/change-order';
import { issueInvoice } from '../orders/invoices';
import { loadOrder } from '../orders/load-orders';
import { setStockHeld } from '../orders/stock';

type RefundRow = Omit<OrderRefund, 'madeOn'>;

/** Either a plain amount, or some of the order's lines. */
export type RefundRequest = Pick<Refund, 'reason'> & (Pick<Refund, 'amount'> | LinesToRefund);

function priceRefund(
  order: Order,
  request: RefundRequest,
): Result<{ amount: number; credit?: InvoiceRow[] }> {
  if ('amount' in request) return ok({ amount: request.amount });
  const { balance } = ledgerOf(order);
  if (balance < 0)
    return fail(
      'conflict',
      `${formatMoney(-balance, order)} is owed to the shopper already. Refund that amount first.`,
    );
  const credit = creditLines(order, request);
  return credit.ok ? ok({ amount: -rowsTotal(credit.value), credit: credit.value }) : credit;
}

/** The amount is never rounded for staff, since the shopper is told exactly what was refunded. */
function refuseUneven(
  order: Order,
  parts: ReturnType<typeof splitRefund>,
  field?: string,
): Failure | undefined {
  const step = cardStep(order.currency);
  const uneven = parts.find(({ payment, amount }) => payment.method === 'stripe' && amount % step !== 0);
  if (!uneven) return undefined;
  const money = (amount: number): string => formatMoney(amount, order);
  const nearest = Math.max(step, Math.round(uneven.amount / step) * step);
  return fail(
    'invalid',
    `Stripe refunds only multiples of ${money(step)}, so it cannot refund ${money(uneven.amount)}. Refund an amount such as ${money(nearest)}.`,
    field,
  );
}

/**
 * Records a refund as pending, so that its amount cannot be refunded twice. The caller then sends it to the provider.
 * `missingMethods` says why a method cannot send one now.
 */
export function requestRefund(
  staff: Staff,
  request: RefundRequest,
  missingMethods: Map<PaymentMethod, string>,
): Promise<Result<Order>> {
  return changeAsStaff(staff, async (tx, order) => {
    const priced = checkNotHeld(order) ?? priceRefund(order, request);
    if (!priced.ok) return priced;
    const { amount, credit } = priced.value;
    const { refundable } = ledgerOf(order);
    if (amount > refundable)
      return fail(
        'invalid',
        `At most ${formatMoney(refundable, order)} can be refunded.`,
        credit ? undefined : 'amount',
      );
    const parts = splitRefund(order, amount);
    const missing = parts.map(({ payment }) => missingMethods.get(payment.method)).find(Boolean);
    if (missing) return fail('unavailable', missing);
    const uneven = refuseUneven(order, parts, credit ? undefined : 'amount');
    if (uneven) return uneven;

    const { reason } = request;
    const rowsOfParts =
      credit &&
      splitCredit(
        credit,
        parts.map((part) => part.amount),
      );
    for (const [index, part] of parts.entries())
      await tx.insert(refunds).values({
        id: randomUUID(),
        paymentId: part.payment.id,
        status: 'pending',
        amount: part.amount,
        rows: rowsOfParts?.[index],
        reason,
        ...authorIds(staff),
      });
    await addToHistory(
      tx,
      order,
      `Asked for a refund of ${formatMoney(amount, order)}${reason && `: ${reason}`}`,
      staff,
    );
    return undefined;
  });
}

/** A refund of lines is credited as those lines, unless another credit has taken their place while it was pending. */
function creditNoteRows({ invoices }: Order, { rows, reason }: RefundRow, credit: number): InvoiceRow[] {
  if (rows && rowsTotal(rows) === -credit && fitsInvoices(invoices, rows)) return rows;
  return creditRows(
    invoices,
    credit,
    reason ? message('invoice.refundBecause', { reason }) : message('invoice.refund'),
  );
}

/** `before` is the order as it was while the refund was pending. */
async function completeRefund(tx: Database, before: Order, refund: RefundRow): Promise<void> {
  const order = await loadOrder(tx, before.id);
  const { paid, refunded } = ledgerOf(order);
  const isWhole = paid === refunded && canMove(order.status, 'refunded');
  // After a full refund, everything invoiced is credited, including a correction that was never paid for.
  const credit = isWhole ? invoicedTotal(order.invoices) : creditFor(before, refund.amount);
  if (isWhole) {
    await tx.update(orders).set({ status: 'refunded', attention: '' }).where(eq(orders.id, order.id));
    if (order.status === 'paid') await setStockHeld(tx, order.id, false);
  }
  await issueInvoice(tx, order, creditNoteRows(order, refund, credit));
  await addToHistory(tx, order, `Refunded ${formatMoney(refund.amount, order)}`);
  await queueMail(tx, refundMail(order, refund));
}

/** Records a refund's status from its provider, which may have been made in the provider's own dashboard. */
export function settleRefund(
  paymentId: string,
  { id, status, amount, reference, fault }: RefundOutcome,
): Promise<Result<Order>> {
  return changeOrder(ofPayment(paymentId), async (tx, order) => {
    const known = order.refunds.find(
      (each) =>
        each.paymentId === paymentId && (each.id === id || (reference && each.reference === reference)),
    );
    if (!known && status === 'failed') return undefined;
    const refund =
      known ??
      only(
        await tx
          .insert(refunds)
          .values({ id: randomUUID(), paymentId, status: 'pending', amount, reason: '' })
          .returning(),
      );
    const hasMoved = canRefundMove(refund, status);
    await tx
      .update(refunds)
      .set({ reference, ...(hasMoved && { status }) })
      .where(eq(refunds.id, refund.id));
    if (!hasMoved) return undefined;

    const { currency = order.currency } = order.payments.find((payment) => payment.id === paymentId) ?? {};
    const money = formatMoney(refund.amount, { currency, locale: order.locale });
    if (status === 'failed')
      await flagForStaff(tx, order, `A refund of ${money} failed${fault ? `: ${fault}` : '.'}`);
    else if (currency === order.currency) await completeRefund(tx, order, refund);
    else await addToHistory(tx, order, `Refunded ${money}`);
    return undefined;
  });
}
