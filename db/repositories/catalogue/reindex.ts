import { eq, sql, type SQL } from 'drizzle-orm';
import { batchesOf } from '@/domain/shared/batches';
import { db, only, query, type Database } from '../../client';
import { productType } from '../../content-types/product';
import { definitions } from '../../content-types/registry';
import { reindexBatches } from '../../schema/reindexing';
import { indexContent } from '../content/index-content';
import { saveListingPrices } from '../pricing/listing-prices';
import { loadProducts } from '../products/load-products';
import { lockCatalogue } from '../products/lock-catalogue';

export const REINDEX_TASK = 'reindex';

/** Small enough that another edit waits only a moment for the catalogue's lock. */
export const REINDEX_BATCH_SIZE = 200;

async function reindex(tx: Database, ids: number[]): Promise<void> {
  await indexContent(tx, productType, ids);
  await saveListingPrices(tx, await loadProducts(tx, ids));
}

async function queueJob(database: Database): Promise<void> {
  await database.execute(sql`select graphile_worker.add_job(${REINDEX_TASK}, job_key => ${REINDEX_TASK})`);
}

/**
 * Brings search and listings up to date with an edit. `productIds` is a query with one column, which may repeat an id.
 * A few products are done at once. More are left to a job, and until it reaches them their old entries answer. Call it
 * after the edit's writes, in a transaction that holds the catalogue's lock.
 */
export async function reindexProducts(tx: Database, productIds: SQL): Promise<void> {
  const { few, queued } = only(
    await query<{ few: number[] | null; queued: boolean }>(
      tx,
      sql`with changed as (select distinct id from (${productIds}) given(id)),
        size as (select count(*) <= ${REINDEX_BATCH_SIZE} as is_small from changed),
        batches as (
          insert into reindex_batches (product_ids)
          select array_agg(id) from (
            select id, (row_number() over (order by id) - 1) / ${REINDEX_BATCH_SIZE} as batch
            from (select id from changed except select unnest(product_ids) from reindex_batches where not done) fresh
          ) numbered where not (select is_small from size) group by batch order by batch
        )
        select (select json_agg(id) from changed where is_small) as few, not is_small as queued from size`,
    ),
  );
  if (few) await reindex(tx, few);
  if (queued) await queueJob(tx);
}

/** `reindexProducts`, for an edit that reaches every product, as one to a price list does. */
export function reindexAllProducts(tx: Database): Promise<void> {
  return reindexProducts(tx, sql`select id from products`);
}

/** Indexes all content again, as a change of languages needs. Call it in a transaction that holds the catalogue's lock. */
export async function reindexEverything(tx: Database): Promise<void> {
  for (const definition of definitions.filter(({ info }) => info.type !== 'product')) {
    const rows = await query<{ id: number }>(
      tx,
      sql`select id from content join content_index on content_id = id where type = ${definition.info.type}`,
    );
    const ids = rows.map(({ id }) => id);
    for (const batch of batchesOf(ids, REINDEX_BATCH_SIZE)) await indexContent(tx, definition, batch);
  }
  await reindexProducts(tx, sql`select id from products`);
}

/** Does the oldest batch, if there is one. It reads the products under the lock, so it cannot undo a later edit. */
function reindexNextBatch(): Promise<boolean> {
  return db().transaction(async (tx) => {
    await lockCatalogue(tx);
    const [batch] = await tx
      .select()
      .from(reindexBatches)
      .where(eq(reindexBatches.done, false))
      .orderBy(reindexBatches.id)
      .limit(1);
    if (!batch) {
      await tx.delete(reindexBatches);
      return false;
    }
    await reindex(tx, batch.productIds);
    await tx.update(reindexBatches).set({ done: true }).where(eq(reindexBatches.id, batch.id));
    return true;
  });
}

/** The job. It queues itself again after a short turn, so that stopping the shop need not wait for the whole backlog. */
export async function continueReindexing(turnMs = 2_000): Promise<void> {
  const end = Date.now() + turnMs;
  while (await reindexNextBatch()) if (Date.now() >= end) return queueJob(db());
}

/** Queues the job if there is work, which a migration, a restore or a crash may have left without one. */
export async function resumeReindexing(): Promise<void> {
  if ((await db().$count(reindexBatches)) > 0) await queueJob(db());
}

/** How many of the queued products are done. It is undefined when none is waiting. */
export async function findReindexProgress(): Promise<{ done: number; total: number } | undefined> {
  const progress = only(
    await query<{ done: number; total: number }>(
      db(),
      sql`select coalesce(sum(cardinality(product_ids)) filter (where done), 0)::int as done,
        coalesce(sum(cardinality(product_ids)), 0)::int as total from reindex_batches`,
    ),
  );
  return progress.done < progress.total ? progress : undefined;
}
