import { and, eq, ne, or, sql, type SQL } from 'drizzle-orm';
import { asBuyerSaw } from '@/domain/orders/as-buyer-saw';
import { isOrderNumber, type Order } from '@/domain/orders/order';
import { paidStatuses } from '@/domain/orders/states';
import { db, list, query } from '../../client';
import { orders } from '../../schema/orders';
import { isToken } from '../../tokens';
import { basketIdOf, type Shopper } from '../basket/shopper';
import { loadOrder, loadOrders } from './load-orders';
import { howPaid } from './payment-timing';

/** Whether a row of `orders` has been paid for, and has not been cancelled or refunded. */
export const isPaid = sql`orders.status = any(${list(paidStatuses, 'text')})`;

/** What someone has that may let them open an order. */
export interface OrderAccess {
  token?: string | null;
  userId?: number;
}

/** The one rule for which shopper may see a row of `orders`. */
export function mayOpenOrder({ token, userId }: OrderAccess): SQL {
  return sql`(${isToken(token) ? sql`orders.token = ${token}` : sql`false`} or orders.user_id = ${userId ?? 0})`;
}

async function findWhere(number: string, permitted: SQL): Promise<Order | undefined> {
  return isOrderNumber(number)
    ? (await loadOrders(db(), sql`where number = ${number} and ${permitted}`))[0]
    : undefined;
}

/** An order for its buyer, in the words that they read. */
export async function findOrder(number: string, access: OrderAccess): Promise<Order | undefined> {
  const order = await findWhere(number, mayOpenOrder(access));
  return order && asBuyerSaw(order);
}

/** This checks no access, so the caller must have checked that a member of staff is asking. */
export function findAnyOrder(number: string): Promise<Order | undefined> {
  return findWhere(number, sql`true`);
}

/** This checks no access either. */
export function getOrderById(id: number): Promise<Order> {
  return loadOrder(db(), id);
}

/** The order that left this basket for a card payment and is still waiting for it. */
export async function findUnfinishedOrder(
  shopper: Shopper,
): Promise<Pick<Order, 'number' | 'token'> | undefined> {
  const [found] = await query<Pick<Order, 'number' | 'token'>>(
    db(),
    sql`select number, token from orders
      where basket_id = ${basketIdOf(shopper)} and status = 'awaiting-payment' and ${howPaid} = 'online'
      and exists (select from payments where order_id = orders.id and payments.status = 'open') limit 1`,
  );
  return found;
}

/** A user's orders, newest first: one page of their history, or all that there are. */
export async function listOrders(userId: number, paging?: { page: number; size: number }): Promise<Order[]> {
  const shown = paging ? inHistoryOf(userId) : eq(orders.userId, userId);
  const slice = paging ? sql`limit ${paging.size} offset ${(paging.page - 1) * paging.size}` : sql``;
  const found = await loadOrders(db(), sql`where ${shown} order by placed_at desc, orders.id desc ${slice}`);
  return found.map(asBuyerSaw);
}

/** The history leaves out orders whose card payment was abandoned, since their lines went back into the basket. */
function inHistoryOf(userId: number): SQL | undefined {
  return and(eq(orders.userId, userId), or(ne(orders.status, 'expired'), ne(howPaid, 'online')));
}

export function countOrders(userId: number): Promise<number> {
  return db().$count(orders, inHistoryOf(userId));
}
