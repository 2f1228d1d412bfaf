import { sql } from 'drizzle-orm';
import type { Database } from './client';

/** Runs work inside an open transaction and then undoes it, keeping what the transaction did before. */
export async function dryRunWithin<T>(tx: Database, work: () => Promise<T>): Promise<T> {
  await tx.execute(sql`savepoint dry_run`);
  const result = await work();
  await tx.execute(sql`rollback to savepoint dry_run`);
  return result;
}
