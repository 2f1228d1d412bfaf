import { sql } from 'drizzle-orm';
import { only, query, type Database } from '../../client';
import { stopPreparing } from '../../prepared-statements';
import { together } from '../../rows';
import { countSales, STOCK_IS_FROZEN } from './stock-left';

/**
 * Brings every count up to date, and hides later sales from this transaction. It can then read a count and write it back,
 * or write a new one, however long it takes: whatever sells meanwhile still comes off afterwards.
 */
async function freezeStock(tx: Database): Promise<void> {
  await tx.execute(
    together([countSales(sql`variant_sales`)], sql`select set_config('bespoke.stock_is_frozen', 'on', true)`),
  );
}

/**
 * Makes other writers to the catalogue wait until the transaction ends. Shoppers never wait for it. It also turns off
 * prepared statements, because an import can grow a table so much that an earlier query plan becomes slow.
 */
export async function lockCatalogue(tx: Database): Promise<void> {
  stopPreparing(tx);
  const { wasLocked } = only(
    await query<{ wasLocked: boolean }>(
      tx,
      sql`select ${STOCK_IS_FROZEN} as "wasLocked" from pg_advisory_xact_lock(hashtext('bespoke: catalogue'))`,
    ),
  );
  if (!wasLocked) await freezeStock(tx);
}
