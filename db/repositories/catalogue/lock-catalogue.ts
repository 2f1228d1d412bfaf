import { sql } from 'drizzle-orm';
import type { Database } from '../../client';

/** Makes those who write to the catalogue take turns, until the transaction ends. */
export async function lockCatalogue(tx: Database): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext('bespoke: catalogue'))`);
}
