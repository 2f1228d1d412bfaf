import { and, desc, eq, sql, type SQL } from 'drizzle-orm';
import type { Paged } from '@/domain/content/item';
import type { Order } from '@/domain/orders/order';
import type { OrderFilter, workLists } from '@/domain/orders/order-filter';
import { db } from '../../client';
import { hasText } from '../../match-text';
import { countAhead } from '../../rows';
import { orderEvents, orders } from '../../schema/orders';
import { authorName } from '../access/authors';
import { orderIdsOf } from '../customers/find-customers';
import { loadOrders } from './load-orders';

/** The condition of the index `orders_made_unpaid`. */
const madeUnpaid = sql`orders.status = 'awaiting-payment' and payment_terms ->> 'paid' = 'on-handover'`;

const toMake = sql`(orders.status in ('paid', 'in-production', 'part-shipped') or ${madeUnpaid}) and delivery_kind <> 'none'`;

/** The condition on a row of `orders` for each list of work. */
export const workTests: Record<keyof typeof workLists, SQL> = {
  attention: sql`attention <> ''`,
  'to-make': toMake,
  late: sql`${toMake} and made_by < (now() at time zone (select time_zone from shop))::date`,
  owed: sql`balance < 0`,
  owing: sql`balance > 0 and orders.status <> 'awaiting-payment'`,
};

/** The same text as the index `orders_search` has. */
const searched = sql`(number || ' ' || orders.email || ' ' || phone || ' ' || (orders.address ->> 'name') || ' ' || (orders.address ->> 'postcode') || ' ' || replace(orders.address ->> 'postcode', ' ', '') || ' ' || coalesce(discount_code, ''))`;

function midnight(date: string, daysLater: number): SQL {
  return sql`((${date}::date + ${daysLater}::int)::timestamp at time zone (select time_zone from shop))`;
}

function mentions(word: string): SQL {
  return /^(test-)?(inv|cn)-\d{6,}$/i.test(word)
    ? sql`orders.id in (select order_id from invoices where number = ${word.toUpperCase()})`
    : hasText(searched, word.replace(/^#/, ''));
}

function matching({ q, view, from, to, item }: OrderFilter): SQL {
  const ofView = (workTests as Record<string, SQL>)[view] ?? sql`orders.status = ${view}`;
  const words = q.split(/\s+/).filter(Boolean).slice(0, 8);
  return sql.join(
    [
      view ? ofView : q ? sql`true` : sql`(orders.status <> 'expired' or attention <> '')`,
      ...words.map(mentions),
      ...(item
        ? [sql`orders.id in (select order_id from order_lines where product_id = ${Number(item)})`]
        : []),
      ...(from ? [sql`placed_at >= ${midnight(from, 0)}`] : []),
      ...(to ? [sql`placed_at < ${midnight(to, 1)}`] : []),
    ],
    sql` and `,
  );
}

const rowColumns = {
  number: orders.number,
  status: orders.status,
  email: orders.email,
  address: orders.address,
  total: orders.total,
  currency: orders.currency,
  placedAt: orders.placedAt,
  madeBy: orders.madeBy,
  attention: orders.attention,
  payment: orders.payment,
  paymentTerms: orders.paymentTerms,
  deliveryKind: orders.deliveryKind,
};

export type OrderRow = Pick<typeof orders.$inferSelect, keyof typeof rowColumns>;

/** Sorted newest first, except the lists of work to make, which are sorted by due date. */
export async function searchOrders(
  filter: OrderFilter,
  page: number,
  size: number,
): Promise<Paged<OrderRow>> {
  const where = matching(filter);
  const order = ['to-make', 'late'].includes(filter.view) ? sql`made_by, id` : sql`placed_at desc, id desc`;
  const [items, total] = await Promise.all([
    db()
      .select(rowColumns)
      .from(orders)
      .where(where)
      .orderBy(order)
      .limit(size)
      .offset((page - 1) * size),
    countAhead(sql`from orders where ${where}`, page, size),
  ]);
  return { total, items };
}

/** Every order that matches, oldest first, a few hundred at a time. */
export async function* streamOrders(filter: OrderFilter): AsyncGenerator<Order> {
  for (let after: number | undefined = 0; after !== undefined;) {
    const batch: Order[] = await loadOrders(
      db(),
      sql`where orders.id > ${after} and ${matching(filter)} order by orders.id limit 500`,
    );
    yield* batch;
    after = batch.at(-1)?.id;
  }
}

export interface OrderEvent {
  id: number;
  summary: string;
  createdAt: Date;
  /** The member of staff, or the API key. */
  by: string | null;
}

/** Newest first. With the area `work`, it lists only the entries that say nothing of money. */
export function listOrderEvents(orderId: number, area: 'orders' | 'work' = 'orders'): Promise<OrderEvent[]> {
  return db()
    .select({
      id: orderEvents.id,
      summary: orderEvents.summary,
      createdAt: orderEvents.createdAt,
      by: authorName(orderEvents.userId, orderEvents.keyId),
    })
    .from(orderEvents)
    .where(and(eq(orderEvents.orderId, orderId), area === 'work' ? eq(orderEvents.area, area) : undefined))
    .orderBy(desc(orderEvents.id));
}

export function listCustomerOrders(id: number, page: number, size: number): Promise<OrderRow[]> {
  return db()
    .select(rowColumns)
    .from(orders)
    .where(sql`orders.id = any(${orderIdsOf(id)})`)
    .orderBy(sql`placed_at desc, id desc`)
    .limit(size)
    .offset((page - 1) * size);
}
