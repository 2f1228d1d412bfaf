import { randomUUID } from 'node:crypto';
import { and, eq, sql } from 'drizzle-orm';
import { addStoredLines } from '@/domain/basket/add-stored-lines';
import { creditRows, invoicedTotal } from '@/domain/orders/invoices';
import { ledgerOf } from '@/domain/orders/ledger';
import { canReopen, type Order } from '@/domain/orders/order';
import { cancelledMail } from '@/domain/orders/order-mail';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import type { Database } from '../../client';
import { baskets } from '../../schema/basket';
import { checkoutKeys, orders } from '../../schema/orders';
import { buyerJson } from '../basket/buyer';
import { updateBasket } from '../basket/edit-basket';
import { countDiscountUse } from '../discounts/discounts';
import { queueMail } from '../mail/outbox';
import { changeAsStaff, moveTo, addToHistory, type Staff } from './change-order';
import { confirmPaid } from './confirm-paid';
import { issueInvoice } from './invoices';
import { loadOrder } from './load-orders';
import { loadOrderLinesFor } from './order-lines';
import { setStockHeld } from './stock';

/** Puts an order's lines and code back in the basket that they came from, beside anything added since. */
async function giveBasketBack(tx: Database, orderId: number): Promise<void> {
  const [basket] = await tx
    .update(baskets)
    .set({ updatedAt: sql`now()`, discountId: sql`coalesce(${baskets.discountId}, ${orders.discountId})` })
    .from(orders)
    .where(and(eq(orders.id, orderId), eq(baskets.id, orders.basketId)))
    .returning({ id: baskets.id, userId: baskets.userId });
  if (!basket) return;
  const buyer = buyerJson(sql`${basket.id}`, basket.userId ?? undefined);
  const bought = await loadOrderLinesFor(tx, sql`orders.id = ${orderId}`, buyer);
  await updateBasket(tx, basket.id, (current) =>
    ok({ basket: addStoredLines(current, bought, randomUUID), notices: [] }),
  );
  // The same request, sent again, should now make a new order.
  await tx.delete(checkoutKeys).where(eq(checkoutKeys.orderId, orderId));
}

/** Ends an order that was never paid for, and frees its stock and its code. */
export async function releaseOrder(tx: Database, order: Order): Promise<void> {
  await moveTo(tx, order, 'expired');
  await setStockHeld(tx, order.id, false);
  await countDiscountUse(tx, order.id, -1);
}

/** Ends an order whose card payment failed or expired, and puts its lines back in the basket. */
export async function expireOrder(tx: Database, order: Order): Promise<void> {
  await giveBasketBack(tx, order.id);
  await releaseOrder(tx, order);
}

/**
 * Cancels an order and credits whatever was invoiced. Money that was paid shows as owed to the shopper until it is
 * refunded.
 */
export function cancelOrder(
  staff: Staff,
  { reason, restock }: { reason: string; restock: boolean },
): Promise<Result<Order>> {
  return changeAsStaff(staff, async (tx, order) => {
    const refusal = await moveTo(tx, order, 'cancelled');
    if (refusal) return refusal;
    if (restock) await setStockHeld(tx, order.id, false);
    await countDiscountUse(tx, order.id, -1);
    await issueInvoice(
      tx,
      order,
      creditRows(order.invoices, invoicedTotal(order.invoices), message('invoice.orderCancelled')),
    );
    await addToHistory(
      tx,
      order,
      `Cancelled${restock ? ' and restocked' : ''}${reason && `: ${reason}`}`,
      staff,
    );
    await queueMail(tx, cancelledMail(await loadOrder(tx, order.id), reason));
    return undefined;
  });
}

/** Reopens an order that closed before it was paid for, as when its money arrives late. */
export function reopenOrder(staff: Staff): Promise<Result<Order>> {
  return changeAsStaff(staff, async (tx, closed) => {
    if (!canReopen(closed))
      return fail('conflict', 'Only an order that closed before it was invoiced can be reopened.');
    const refusal = await moveTo(tx, closed, 'awaiting-payment');
    if (refusal) return refusal;
    if (!(await setStockHeld(tx, closed.id, true)))
      return fail('out-of-stock', 'Its stock has been sold since. Add stock first, or refund the order.');
    await countDiscountUse(tx, closed.id, 1);
    await tx.update(orders).set({ attention: '', payBy: null }).where(eq(orders.id, closed.id));
    await addToHistory(tx, closed, 'Reopened', staff);
    const order = await loadOrder(tx, closed.id);
    if (ledgerOf(order).balance <= 0) await confirmPaid(tx, order);
    return undefined;
  });
}
