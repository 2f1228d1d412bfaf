import { sql } from 'drizzle-orm';
import type { ActorId } from '@/domain/access/actor';
import type { Result } from '@/domain/shared/result';
import { list, type Database } from '../../client';
import { dryRun, transact } from '../../transaction';
import { lockCatalogue } from '../products/lock-catalogue';
import { reindexProducts } from './reindex';

/** Who is editing, and whether they have seen the impact and said yes. */
export type Editing = ActorId & { confirmed: boolean };

/** An edit that is not confirmed is carried out and rolled back, so its preview cannot differ from the real thing. */
export function editCatalogue<T>(
  { confirmed }: Pick<Editing, 'confirmed'>,
  work: (tx: Database) => Promise<Result<T>>,
): Promise<Result<T>> {
  const run = confirmed ? transact : dryRun;
  return run(async (tx) => {
    await lockCatalogue(tx);
    // Retiring a value that a million products offer takes longer than a request's usual limit. Only the holder of the
    // lock gets this far, so slow edits cannot use up the pool.
    await tx.execute(sql`set local statement_timeout = '10min'`);
    return work(tx);
  });
}

/** `reindexProducts`, for an edit that knows the ids of the products that it changed. */
export async function reindexEdited(tx: Database, productIds: number[]): Promise<void> {
  if (productIds.length > 0) await reindexProducts(tx, sql`select unnest(${list(productIds, 'int')})`);
}
