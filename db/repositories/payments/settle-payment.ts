import { eq } from 'drizzle-orm';
import { ledgerOf } from '@/domain/orders/ledger';
import type { Order } from '@/domain/orders/order';
import { paymentFailedMail, placedMail } from '@/domain/orders/order-mail';
import { canPaymentMove, isUnderWay, type Payment, type PaymentOutcome } from '@/domain/orders/payment';
import { isManual, isPaidOnHandover, paymentTermsOf } from '@/domain/orders/payment-terms';
import { isClosed } from '@/domain/orders/states';
import { statusLabel } from '@/domain/orders/status-label';
import { formatMoney } from '@/domain/shared/money';
import type { Result } from '@/domain/shared/result';
import type { Database } from '../../client';
import { payments } from '../../schema/payments';
import { recordEvents } from '../events/record-events';
import { queueMail } from '../mail/outbox';
import { changeOrder, flagForStaff, ofPayment, addToHistory } from '../orders/change-order';
import { expireOrder } from '../orders/close-order';
import { confirmPaid } from '../orders/confirm-paid';
import { loadOrder } from '../orders/load-orders';

function amountOf({ amount, currency }: Pick<Payment, 'amount' | 'currency'>, { locale }: Order): string {
  return formatMoney(amount, { currency, locale });
}

/**
 * Confirms an order that is now paid in full. Money that the order did not expect stays on record, and the order
 * is flagged for staff.
 */
export async function applyReceivedMoney(tx: Database, orderId: number): Promise<void> {
  const order = await loadOrder(tx, orderId);
  const { balance } = ledgerOf(order);
  if (isClosed(order.status))
    return flagForStaff(
      tx,
      order,
      `A payment arrived when this order was already ${statusLabel(order.status).toLowerCase()}. Reopen the order, or refund it.`,
    );
  if (order.status === 'awaiting-payment' && balance <= 0) await confirmPaid(tx, order);
  else if (isPaidOnHandover(order) && balance <= 0) await recordEvents(tx, [{ type: 'order.paid', orderId }]);
  if (balance < 0)
    await flagForStaff(tx, order, `${formatMoney(-balance, order)} more has been paid than is due.`);
}

async function handlePaidPayment(tx: Database, order: Order, asked: Payment, got: Payment): Promise<void> {
  await addToHistory(
    tx,
    order,
    `${paymentTermsOf(order, got.method).name} payment of ${amountOf(got, order)} received`,
  );
  await applyReceivedMoney(tx, order.id);
  if (got.amount !== asked.amount || got.currency !== asked.currency)
    await flagForStaff(
      tx,
      order,
      `We asked for ${amountOf(asked, order)}, but ${amountOf(got, order)} was paid.`,
    );
}

async function handleFailedPayment(tx: Database, order: Order, payment: Payment): Promise<void> {
  await addToHistory(tx, order, `${paymentTermsOf(order, payment.method).name} payment not completed`);
  const hasOther = order.payments.some(
    (other) => other.id !== payment.id && (isUnderWay(other) || other.status === 'paid'),
  );
  if (order.status !== 'awaiting-payment' || isManual(order) || hasOther || order.invoices.length > 0) return;
  await expireOrder(tx, order);
  // The shopper has been mailed about this order only if their bank was processing the payment.
  if (payment.status === 'processing') await queueMail(tx, paymentFailedMail(order));
}

/**
 * Records a payment's status from its provider. The webhook, the shopper's return and the job may each report it,
 * in any order.
 */
export function settlePayment(paymentId: string, outcome: PaymentOutcome): Promise<Result<Order>> {
  return changeOrder(ofPayment(paymentId), async (tx, order) => {
    const payment = order.payments.find(({ id }) => id === paymentId);
    if (!payment || !canPaymentMove(payment, outcome.status)) return undefined;
    await tx.update(payments).set(outcome).where(eq(payments.id, paymentId));

    if (outcome.status === 'paid') await handlePaidPayment(tx, order, payment, { ...payment, ...outcome });
    else if (outcome.status !== 'processing') await handleFailedPayment(tx, order, payment);
    else {
      await addToHistory(tx, order, 'The shopper’s bank is processing the payment');
      if (order.status === 'awaiting-payment' && !isManual(order)) await queueMail(tx, placedMail(order));
    }
    return undefined;
  });
}
