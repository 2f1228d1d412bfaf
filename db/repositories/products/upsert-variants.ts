import { sql } from 'drizzle-orm';
import type { Database } from '../../client';
import { upsertRows } from '../../rows';
import { variants } from '../../schema/products';
import { insertStockEvents } from '../events/record-events';

/** Writes variants, and records an event for each that already existed with another count. */
export async function upsertVariants(tx: Database, rows: (typeof variants.$inferInsert)[]): Promise<void> {
  // Within the statement, `variants` still has the rows as they were before it.
  const recounted = sql`saved where (select was.stock is distinct from saved.stock from variants was where was.id = saved.id)`;
  await tx.execute(sql`with saved as (${upsertRows(variants, ['productId', 'combination'], rows)} returning id, stock)
    ${insertStockEvents(recounted)}`);
}
