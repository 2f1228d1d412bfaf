import { and, eq, sum } from 'drizzle-orm';
import { db, only, type Database } from '../../client';
import { orderLines, orders } from '../../schema/orders';
import { isCurrentLine } from './load-orders';

/** How many have been sold, counting only orders that still hold their stock. */
export async function countSold(id: number, database: Database = db()): Promise<number> {
  const totals = await database
    .select({ sold: sum(orderLines.quantity) })
    .from(orderLines)
    .innerJoin(orders, eq(orders.id, orderLines.orderId))
    .where(and(eq(orderLines.productId, id), eq(orders.holdsStock, true), isCurrentLine()));
  return Number(only(totals).sold ?? 0);
}
