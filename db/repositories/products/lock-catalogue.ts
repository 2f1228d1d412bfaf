import { sql } from 'drizzle-orm';
import type { Database } from '../../client';
import { stopPreparing } from '../../prepared-statements';

/**
 * Makes those who write to the catalogue take turns, until the transaction ends.
 * They may grow a table a thousandfold on the way, so their statements are planned afresh each time.
 */
export async function lockCatalogue(tx: Database): Promise<void> {
  stopPreparing(tx);
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext('bespoke: catalogue'))`);
}
