import { lte, sql } from 'drizzle-orm';
import { nextPriceChange } from '@/domain/pricing/sale';
import type { Product } from '@/domain/products/product';
import { batchesOf } from '@/domain/shared/batches';
import { lookup } from '@/domain/shared/lookup';
import { db, list, query, type Database } from '../../client';
import { together, upsertRows } from '../../rows';
import { optionSets, priceSets } from '../../schema/listings';
import { products } from '../../schema/products';
import { loadProducts } from '../products/load-products';
import { lockCatalogue } from '../products/lock-catalogue';
import { contextOf, getShop } from '../settings/settings';
import { loadPricing, saveListPrices } from './list-prices';
import { collectSets, listedPrices, offeredValues } from './listing-sets';
import { savePriceHistories } from './price-histories';

const BATCH_SIZE = 500;

/** Enough to sort by, and short enough for an index entry. */
const SORTED_LENGTH = 200;

/** Works out what listings need of some products, as their rows of `products`, and stores the sets that those name. */
export async function listingRows(
  tx: Database,
  changed: Product[],
  today: string,
): Promise<(typeof products.$inferInsert)[]> {
  const [options, prices] = [collectSets(optionSets), collectSets(priceSets)];
  const rows = changed.map((product) => ({
    id: product.id,
    ...listedPrices(product, today, prices),
    repriceOn: nextPriceChange(product, today) ?? null,
    optionSetId: options.add(offeredValues(product)),
  }));
  const readVersions = sql`select v.content_id as id, left(lower(name), ${SORTED_LENGTH}) as "sortName", featured
    from content_versions v join product_versions on version_id = v.id
    where v.id = any(${list(
      changed.map(({ versionId }) => versionId),
      'int',
    )})`;
  const writes = [...options.writes(), ...prices.writes()];
  const versions = await query<{ id: number; sortName: string; featured: boolean }>(
    tx,
    writes.length > 0 ? together(writes, readVersions) : readVersions,
  );
  const versionOf = lookup(versions.map((version) => [version.id, version]));
  return rows.map((row) => ({ ...row, ...versionOf(row.id) }));
}

/** Updates the listings of products that changed without `saveProducts`, as when a sale starts. */
export async function saveListingPrices(tx: Database, changed: Product[]): Promise<void> {
  if (changed.length === 0) return;
  const { today, lists } = await loadPricing(tx);
  const recorded = await savePriceHistories(tx, changed, today);
  await tx.execute(upsertRows(products, ['id'], await listingRows(tx, recorded, today)));
  await saveListPrices(tx, recorded, lists, today);
}

/** Updates listings for the sales that have started or stopped. Baskets check the date themselves. */
export async function startAndStopSales(): Promise<void> {
  const { today } = contextOf(await getShop());
  const due = await db().select({ id: products.id }).from(products).where(lte(products.repriceOn, today));
  for (const batch of batchesOf(due, BATCH_SIZE)) {
    await db().transaction(async (tx) => {
      await lockCatalogue(tx);
      await saveListingPrices(
        tx,
        await loadProducts(
          tx,
          batch.map(({ id }) => id),
        ),
      );
    });
  }
}
