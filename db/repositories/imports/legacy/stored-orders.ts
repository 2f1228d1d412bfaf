import { and, eq, isNull, sql, type SQL } from 'drizzle-orm';
import type { LegacyOrder, Tally } from '@/domain/imports/legacy/legacy-order';
import { list, only, query, type Database } from '../../../client';
import { legacyOrders } from '../../../schema/legacy';
import { orders } from '../../../schema/orders';

/** An order that was imported earlier, with a cart that could not be read. */
export type Unread = Pick<LegacyOrder, 'id' | 'cart' | 'total'> & { orderId: number };

function isAmong(legacyIds: string[]): SQL {
  return sql`legacy_id = any(${list(legacyIds, 'text')})`;
}

/** Returns those of the old shop's ids that have been imported already. */
export async function findImportedIds(tx: Database, legacyIds: string[]): Promise<Set<string>> {
  const rows = await tx.select({ id: legacyOrders.legacyId }).from(legacyOrders).where(isAmong(legacyIds));
  return new Set(rows.map(({ id }) => id));
}

export function listUnread(tx: Database, legacyIds: string[]): Promise<Unread[]> {
  return tx
    .select({
      orderId: legacyOrders.orderId,
      id: legacyOrders.legacyId,
      cart: legacyOrders.cart,
      total: orders.total,
    })
    .from(legacyOrders)
    .innerJoin(orders, eq(orders.id, legacyOrders.orderId))
    .where(and(isAmong(legacyIds), isNull(legacyOrders.lines)));
}

/** Counts and sums these orders as they are stored, so that an import can be checked against its source. */
export async function tallyStored(
  tx: Database,
  legacyIds: string[],
): Promise<Tally & { needsReview: number }> {
  const statement = sql`select count(*)::int as orders, coalesce(sum(lines.count), 0)::int as lines, coalesce(sum(lines.money), 0)::float8 as "lineMoney",
      coalesce(sum((select total from orders where id = order_id)), 0)::float8 as money,
      count((select 1 from legacy_question_orders q where q.order_id = legacy.order_id limit 1))::int as "needsReview"
    from legacy_orders legacy, lateral (
      select count(*), sum(unit_price * quantity) as money from order_lines where order_id = legacy.order_id) lines
    where ${isAmong(legacyIds)}`;
  return only(await query<Tally & { needsReview: number }>(tx, statement));
}
