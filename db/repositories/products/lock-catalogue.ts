import { sql } from 'drizzle-orm';
import type { Database } from '../../client';
import { stopPreparing } from '../../prepared-statements';

/**
 * Makes other writers to the catalogue wait until the transaction ends. It also turns off prepared statements, because
 * an import can grow a table so much that an earlier query plan becomes slow.
 */
export async function lockCatalogue(tx: Database): Promise<void> {
  stopPreparing(tx);
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext('bespoke: catalogue'))`);
}
