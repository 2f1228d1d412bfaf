import { and, eq, sql, type SQL } from 'drizzle-orm';
import { quantitiesByVariant, type ReviewedLine } from '@/domain/basket/review';
import { unsent, type Order } from '@/domain/orders/order';
import { message } from '@/domain/shared/phrase';
import { fail, type Failure } from '@/domain/shared/result';
import { json, query, type Database } from '../../client';
import { orders } from '../../schema/orders';
import { insertStockEvents } from '../events/record-events';
import { isCurrentLine } from './load-orders';

/**
 * Takes quantities from variants' stock. A negative quantity puts stock back. Returns the ids of the variants that had too little.
 * Locking in id order keeps rivals from deadlocking. After a shortage the caller must roll back.
 */
async function moveStock(tx: Database, wanted: SQL): Promise<number[]> {
  const tracked = sql`wanted where quantity <> 0 and (select stock is not null from variants where variants.id = wanted.id)`;
  const short = await query<{ id: number }>(
    tx,
    sql`with wanted as (${wanted}), moved as (
        insert into variant_sales (variant_id, sold) select id, quantity from wanted where id is not null order by id
        on conflict (variant_id) do update set sold = variant_sales.sold + excluded.sold
        returning variant_id as id, sold
      ), recorded as (${insertStockEvents(tracked)})
      select id from moved join wanted using (id) where quantity > 0 and is_oversold(id, sold)`,
  );
  return short.map(({ id }) => id);
}

function quantityRows(quantities: Iterable<[variantId: number, quantity: number]>): SQL {
  const rows = [...quantities].map(([id, quantity]) => ({ id, quantity }));
  return sql`select * from jsonb_to_recordset(${json(rows)}) as quantityRows(id int, quantity int)`;
}

/** Takes the lines' stock, or fails naming a product that has just sold out. */
export async function takeStock(tx: Database, lines: ReviewedLine[]): Promise<Failure | undefined> {
  const tracked = lines.filter(({ today }) => today.variant?.stock !== undefined);
  const [shortId] = tracked.length > 0 ? await moveStock(tx, quantityRows(quantitiesByVariant(tracked))) : [];
  const short = tracked.find(({ today }) => today.variant?.id === shortId);
  return (
    short &&
    fail('out-of-stock', message('checkoutProblem.someoneHasJustBoughtIt', { name: short.product.name }))
  );
}

/** Moves a line's stock from one variant to another. Returns false if the new one has too little. */
export async function swapStock(tx: Database, from: number, to: number, quantity: number): Promise<boolean> {
  if (from === to) return true;
  const moves = new Map([
    [from, -quantity],
    [to, quantity],
  ]);
  const short = await moveStock(tx, quantityRows(moves));
  return short.length === 0;
}

/**
 * Takes an order's stock or puts it back, unless that has been done already. Returns false if there is too little
 * to take.
 */
export async function setStockHeld(tx: Database, orderId: number, hold: boolean): Promise<boolean> {
  const changed = await tx
    .update(orders)
    .set({ holdsStock: hold })
    .where(and(eq(orders.id, orderId), eq(orders.holdsStock, !hold)))
    .returning({ id: orders.id });
  if (changed.length === 0) return true;
  const lines = sql`select variant_id as id, sum(quantity)::int * ${hold ? 1 : -1} as quantity
    from order_lines where order_id = ${orderId} and ${isCurrentLine()} group by 1`;
  return (await moveStock(tx, lines)).length === 0;
}

export async function restockUnsent(tx: Database, order: Order): Promise<void> {
  const left = order.lines.map((line) => ({ id: line.id, unsent: unsent(order, line) }));
  await moveStock(
    tx,
    sql`select variant_id as id, -sum(unsent)::int as quantity
      from order_lines join jsonb_to_recordset(${json(left)}) as given(id uuid, unsent int) using (id) group by 1`,
  );
}
