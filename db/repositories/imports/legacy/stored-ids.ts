import { sql } from 'drizzle-orm';
import type { LegacyOrder } from '@/domain/imports/legacy/legacy-order';
import { otherSpellings } from '@/domain/imports/plain-id';
import { json, query, type Database } from '../../../client';

/**
 * Replaces an order's id with the stored one, if an earlier migration stored it in another spelling, such as 1001.0
 * or 001001. The time and total must match too, because those spellings could also belong to different orders.
 */
export async function withStoredIds(
  tx: Database,
  batch: LegacyOrder[],
  prefix: string,
): Promise<LegacyOrder[]> {
  const ids = new Set(batch.map(({ id }) => id));
  const candidates = batch.map(({ id, placedAt, total }) => ({
    id,
    placedAt,
    total,
    others: otherSpellings(id.slice(prefix.length))
      .map((other) => prefix + other)
      .filter((other) => !ids.has(other)),
  }));
  const found = await query<{ id: string; stored: string }>(
    tx,
    sql`select given.id, legacy_id as stored
      from jsonb_to_recordset(${json(candidates)}) as given(id text, "placedAt" timestamptz, total bigint, others text[]),
        lateral (
          select legacy_id from legacy_orders join orders on orders.id = order_id
          where legacy_id = any(given.others) and orders.total = given.total
            and date_trunc('minute', placed_at) = date_trunc('minute', given."placedAt")
          limit 1) earlier
      where not exists (select from legacy_orders where legacy_id = given.id)`,
  );
  const stored = new Map(found.map((row) => [row.id, row.stored]));
  return batch.map((order) => ({ ...order, id: stored.get(order.id) ?? order.id }));
}
