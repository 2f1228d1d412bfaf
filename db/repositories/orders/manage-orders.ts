import { and, desc, eq, sql } from 'drizzle-orm';
import type { Paged } from '@/domain/content/item';
import { db } from '../../client';
import { orders } from '../../schema/orders';

export type OrderRow = Pick<
  typeof orders.$inferSelect,
  'number' | 'token' | 'status' | 'email' | 'total' | 'currency' | 'placedAt'
> & { name: string };

/** Every order, newest first. */
export async function listAllOrders(page: number, size: number): Promise<Paged<OrderRow>> {
  const { number, token, status, email, total, currency, placedAt } = orders;
  const items = await db()
    .select({
      number,
      token,
      status,
      email,
      total,
      currency,
      placedAt,
      name: sql<string>`${orders.address} ->> 'name'`,
    })
    .from(orders)
    .orderBy(desc(orders.id))
    .limit(size)
    .offset((page - 1) * size);
  return { total: await db().$count(orders), items };
}

/** Records that a bank transfer has arrived, which opens the order's files to its buyer. */
export async function markPaid(number: string): Promise<void> {
  await db()
    .update(orders)
    .set({ status: 'paid' })
    .where(and(eq(orders.number, number), eq(orders.status, 'awaiting-payment')));
}
