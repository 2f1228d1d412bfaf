import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { creditRows } from '@/domain/orders/invoices';
import { canVoid, ledgerOf } from '@/domain/orders/ledger';
import type { Order } from '@/domain/orders/order';
import { manualMethodOf, paymentTermsOf } from '@/domain/orders/payment-terms';
import { isClosed } from '@/domain/orders/states';
import { formatMoney } from '@/domain/shared/money';
import { message } from '@/domain/shared/phrase';
import { fail, type Result } from '@/domain/shared/result';
import { orders } from '../../schema/orders';
import { payments } from '../../schema/payments';
import { changeAsStaff, moveTo, addToHistory, type Staff } from '../orders/change-order';
import { confirmPaid } from '../orders/confirm-paid';
import { issueInvoice } from '../orders/invoices';
import { loadOrder } from '../orders/load-orders';
import { applyReceivedMoney } from './settle-payment';

/**
 * Records money that staff have seen arrive, under the order's manual method or else as a bank transfer. An amount
 * above what is due is probably a typing mistake, so it must be confirmed.
 */
export function recordTransfer(
  staff: Staff,
  { amount, overpaid }: { amount: number; overpaid?: boolean },
): Promise<Result<Order>> {
  return changeAsStaff(staff, async (tx, order) => {
    const due = isClosed(order.status) ? order.total : ledgerOf(order).balance;
    if (amount > due && !overpaid)
      return fail(
        'invalid',
        `${formatMoney(amount, order)} is more than the ${formatMoney(Math.max(0, due), order)} that is due. If it is right, confirm that it was overpaid.`,
        'amount',
      );
    const method = manualMethodOf(order);
    await tx.insert(payments).values({
      id: randomUUID(),
      orderId: order.id,
      method,
      status: 'paid',
      amount,
      currency: order.currency,
    });
    await addToHistory(
      tx,
      order,
      `${paymentTermsOf(order, method).name} of ${formatMoney(amount, order)} received`,
      staff,
    );
    await applyReceivedMoney(tx, order.id);
    return undefined;
  });
}

/** Takes back a transfer that was recorded by mistake. The order's invoice remains, and is unpaid again. */
export function voidTransfer(staff: Staff, paymentId: string): Promise<Result<Order>> {
  return changeAsStaff(staff, async (tx, order) => {
    const payment = order.payments.find(({ id }) => id === paymentId);
    if (!payment || !canVoid(order, payment))
      return fail(
        'conflict',
        'Only a payment that staff recorded, and that has no refund, can be taken back.',
      );
    await tx.update(payments).set({ status: 'failed' }).where(eq(payments.id, paymentId));
    await tx.update(orders).set({ attention: '' }).where(eq(orders.id, order.id));
    await addToHistory(
      tx,
      order,
      `Took back the transfer of ${formatMoney(payment.amount, order)}, recorded by mistake`,
      staff,
    );
    const isUnpaid = order.status === 'paid' && ledgerOf(await loadOrder(tx, order.id)).balance > 0;
    return isUnpaid ? moveTo(tx, order, 'awaiting-payment') : undefined;
  });
}

/** Lets the shopper off what is left to pay, such as their bank's fee, with a credit note. */
export function writeOff(staff: Staff): Promise<Result<Order>> {
  return changeAsStaff(staff, async (tx, order) => {
    const { balance } = ledgerOf(order);
    if (balance <= 0) return fail('conflict', 'Nothing is left to pay.');
    if (order.status === 'awaiting-payment') await confirmPaid(tx, order);
    await issueInvoice(
      tx,
      order,
      creditRows((await loadOrder(tx, order.id)).invoices, balance, message('invoice.writtenOff')),
    );
    await addToHistory(tx, order, `Wrote off ${formatMoney(balance, order)}`, staff);
    return undefined;
  });
}
