import { eq } from 'drizzle-orm';
import type { Order } from '@/domain/orders/order';
import type { DisputeOutcome } from '@/domain/orders/payment';
import { formatMoney } from '@/domain/shared/money';
import type { Result } from '@/domain/shared/result';
import { payments } from '../../schema/payments';
import { changeOrder, flagForStaff, ofPayment, addToHistory } from '../orders/change-order';

/** Records the status of a payment's dispute. Any change is accepted, since a bank can reverse its decision. */
export function settleDispute(
  paymentId: string,
  { status, amount, reason }: DisputeOutcome,
): Promise<Result<Order>> {
  return changeOrder(ofPayment(paymentId), async (tx, order) => {
    const payment = order.payments.find(({ id }) => id === paymentId);
    if (!payment || payment.dispute === status) return undefined;
    await tx.update(payments).set({ dispute: status }).where(eq(payments.id, paymentId));

    const money = formatMoney(amount, { currency: payment.currency, locale: order.locale });
    const service = (payment.method === order.payment && order.paymentTerms?.name) || 'Stripe';
    const summary = {
      open: `The shopper disputes ${money} of their payment (${reason}). The order is on hold. Answer the dispute in ${service}’s dashboard.`,
      won: `The dispute over ${money} was won, and the order is no longer on hold.`,
      lost: `The dispute over ${money} was lost, and the bank has returned that money to the shopper.`,
    }[status];
    // A dispute that was won before the shop heard of it leaves staff nothing to do.
    if (status === 'won' && !payment.dispute)
      await addToHistory(tx, order, `A dispute over ${money} was won`);
    else await flagForStaff(tx, order, summary);
    return undefined;
  });
}
