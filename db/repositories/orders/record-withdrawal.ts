import { eq } from 'drizzle-orm';
import type { Order } from '@/domain/orders/order';
import type { Withdrawal } from '@/domain/orders/withdrawal';
import { withdrawalNoticeMail, withdrawalReceiptMail } from '@/domain/orders/withdrawal-mail';
import type { Result } from '@/domain/shared/result';
import { only } from '../../client';
import { orders, withdrawals } from '../../schema/orders';
import { queueMail } from '../mail/outbox';
import { changeOrder, flagForStaff } from './change-order';

/** Keeps a buyer's statement, sends its receipt and tells staff, who decide what follows. The same statement sent twice counts once. */
export function recordWithdrawal(
  orderId: number,
  { name, items }: Pick<Withdrawal, 'name' | 'items'>,
): Promise<Result<Order>> {
  return changeOrder(eq(orders.id, orderId), async (tx, order) => {
    if (order.withdrawals.some((earlier) => earlier.items === items)) return undefined;
    const { receivedAt } = only(await tx.insert(withdrawals).values({ orderId, name, items }).returning());
    const withdrawal = { name, items, receivedAt: receivedAt.toISOString() };
    await flagForStaff(tx, order, `The buyer has withdrawn from ${items ? 'part of ' : ''}this order.`);
    await queueMail(tx, withdrawalReceiptMail(order, withdrawal), withdrawalNoticeMail(order, withdrawal));
    return undefined;
  });
}
