import { sql } from 'drizzle-orm';
import { db, only, query, type Database } from '../../client';
import { isCurrentLine } from './load-orders';

/** How many have been sold, counting only orders that still hold their stock. */
export async function countSold(id: number, database: Database = db()): Promise<number> {
  const statement = sql`select coalesce(sum(quantity), 0)::int as sold from order_lines join orders on orders.id = order_id
    where product_id = ${id} and holds_stock and ${isCurrentLine()}`;
  return only(await query<{ sold: number }>(database, statement)).sold;
}
