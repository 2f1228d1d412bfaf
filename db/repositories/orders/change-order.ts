import { eq, sql, type SQL } from 'drizzle-orm';
import { authorIds, type ActorId, type Author } from '@/domain/access/actor';
import { ledgerOf } from '@/domain/orders/ledger';
import type { Order } from '@/domain/orders/order';
import { orderEventsBetween } from '@/domain/orders/order-events';
import { canMove, type OrderStatus } from '@/domain/orders/states';
import { statusLabel } from '@/domain/orders/status-label';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import type { Database } from '../../client';
import { orderEvents, orders } from '../../schema/orders';
import { transact } from '../../transaction';
import { logChange } from '../access/authors';
import { recordEvents } from '../events/record-events';
import { loadOrder } from './load-orders';

export type OrderChange = (tx: Database, order: Order) => Promise<Failure | undefined>;

/**
 * Every change to an order goes through here, and holds the order's lock. Other locks come after it, always in this
 * order: its basket, variants, its code, the invoice counter. Returns the updated order.
 */
export function changeOrder(which: SQL, change: OrderChange): Promise<Result<Order>> {
  return transact(async (tx) => {
    const [locked] = await tx.select({ id: orders.id }).from(orders).where(which).for('no key update');
    if (!locked) return fail('not-found', 'There is no such order.');
    const before = await loadOrder(tx, locked.id);
    const refusal = await change(tx, before);
    if (refusal) return refusal;
    const order = await loadOrder(tx, locked.id);
    await tx
      .update(orders)
      .set({ balance: ledgerOf(order).balance })
      .where(eq(orders.id, order.id));
    await recordEvents(tx, orderEventsBetween(before, order));
    return ok(order);
  });
}

export function ofPayment(paymentId: string): SQL {
  return sql`${orders.id} = (select order_id from payments where id = ${paymentId})`;
}

/** A member of staff or an API key, with the order's number and the revision that they last saw, if they name one. */
export type Staff = ActorId & {
  number: string;
  revision?: number;
  /** May refuse the change, given the order as it stands under its lock. */
  check?: (order: Order) => Failure | undefined;
};

/** Refuses a form from a stale screen, so that a double click or two people cannot refund or ship twice. */
export function changeAsStaff(
  { number, revision, check }: Staff,
  change: OrderChange,
): Promise<Result<Order>> {
  return changeOrder(eq(orders.number, number), async (tx, order) =>
    revision === undefined || order.revision === revision
      ? (check?.(order) ?? change(tx, order))
      : fail('conflict', 'This order has changed since you opened it. Check it, and try again.'),
  );
}

/** An entry with an author goes in the change log too. Give the area `work` only to one that says nothing of money. */
export async function addToHistory(
  tx: Database,
  { id }: Pick<Order, 'id'>,
  summary: string,
  author?: Author,
  area: 'orders' | 'work' = 'orders',
): Promise<void> {
  await tx.insert(orderEvents).values({ orderId: id, summary, area, ...authorIds(author) });
  await logChange(tx, author, area, summary, { orderId: id });
}

/** Asks staff to look at an order. */
export async function flagForStaff(tx: Database, order: Pick<Order, 'id'>, attention: string): Promise<void> {
  await tx.update(orders).set({ attention }).where(eq(orders.id, order.id));
  await addToHistory(tx, order, attention);
}

export async function moveTo(tx: Database, order: Order, status: OrderStatus): Promise<Failure | undefined> {
  if (!canMove(order.status, status)) {
    const [from, to] = [order.status, status].map((each) => statusLabel(each).toLowerCase());
    return fail('conflict', `An order that is ${from} cannot become ${to}.`);
  }
  await tx.update(orders).set({ status }).where(eq(orders.id, order.id));
  return undefined;
}
