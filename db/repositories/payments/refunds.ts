import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { refundMail } from '@/domain/mail/order-mail';
import { formatMoney } from '@/domain/money';
import { checkNotHeld } from '@/domain/orders/dispute';
import { creditRows, invoicedTotal } from '@/domain/orders/invoices';
import { creditFor, ledgerOf, splitRefund } from '@/domain/orders/ledger';
import type { Order } from '@/domain/orders/order';
import { isNewsOfRefund, type Refund, type RefundOutcome } from '@/domain/orders/payment';
import { canMove } from '@/domain/orders/states';
import { fail, type Result } from '@/domain/result';
import { only, type Database } from '../../client';
import { orders } from '../../schema/orders';
import { refunds } from '../../schema/payments';
import { queueMail } from '../mail/outbox';
import { changeAsStaff, changeOrder, flag, ofPayment, record, type Staff } from '../orders/change-order';
import { loadOrder } from '../orders/load-orders';
import { holdStock } from '../orders/stock';
import { issueInvoice } from './invoices';

/** Writes a refund down as pending, which sets its money aside. The caller then asks the provider for it. */
export function requestRefund(
  staff: Staff,
  { amount, reason }: Pick<Refund, 'amount' | 'reason'>,
  hasStripe: boolean,
): Promise<Result<Order>> {
  return changeAsStaff(staff, async (tx, order) => {
    const held = checkNotHeld(order);
    if (held) return held;
    const { refundable } = ledgerOf(order);
    if (amount > refundable)
      return fail('invalid', `At most ${formatMoney(refundable, order)} can be refunded.`, 'amount');
    const { userId } = staff;
    const parts = splitRefund(order, amount);
    if (!hasStripe && parts.some(({ payment }) => payment.method === 'stripe'))
      return fail('unavailable', 'This was paid through Stripe, which is not connected. Connect it first.');
    for (const part of parts)
      await tx.insert(refunds).values({
        id: randomUUID(),
        paymentId: part.payment.id,
        status: 'pending',
        amount: part.amount,
        reason,
        userId,
      });
    await record(
      tx,
      order,
      `Asked for a refund of ${formatMoney(amount, order)}${reason && `: ${reason}`}`,
      userId,
    );
    return undefined;
  });
}

/** `before` is the order as it was while the refund was pending. */
async function complete(tx: Database, before: Order, refund: Refund): Promise<void> {
  const order = await loadOrder(tx, before.id);
  const { paid, refunded } = ledgerOf(order);
  const isWhole = paid === refunded && canMove(order.status, 'refunded');
  // With all of it back, a correction that was never paid for is no longer owed either.
  const credit = isWhole ? invoicedTotal(order.invoices) : creditFor(before, refund.amount);
  if (isWhole) {
    await tx.update(orders).set({ status: 'refunded', attention: '' }).where(eq(orders.id, order.id));
    if (order.status === 'paid') await holdStock(tx, order.id, false);
  }
  await issueInvoice(
    tx,
    order,
    creditRows(order.invoices, credit, refund.reason ? `Refund: ${refund.reason}` : 'Refund'),
  );
  await record(tx, order, `Refunded ${formatMoney(refund.amount, order)}`);
  await queueMail(tx, refundMail(order, refund));
}

/** Takes in what a provider says of a refund, which may have been made in the provider's own dashboard. */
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
    const isNews = isNewsOfRefund(refund, status);
    await tx
      .update(refunds)
      .set({ reference, ...(isNews && { status }) })
      .where(eq(refunds.id, refund.id));
    if (!isNews) return undefined;

    const { currency = order.currency } = order.payments.find((payment) => payment.id === paymentId) ?? {};
    const money = formatMoney(refund.amount, { currency, locale: order.locale });
    if (status === 'failed')
      await flag(tx, order, `A refund of ${money} failed${fault ? `: ${fault}` : '.'}`);
    else if (currency === order.currency) await complete(tx, order, refund);
    else await record(tx, order, `Refunded ${money}`);
    return undefined;
  });
}
