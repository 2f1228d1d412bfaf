import { lte } from 'drizzle-orm';
import { lowestPrice, priceVaries } from '@/domain/pricing/lowest-price';
import { struckListingPrice } from '@/domain/pricing/prior-price';
import { nextPriceChange } from '@/domain/pricing/sale';
import type { Product } from '@/domain/products/product';
import { batchesOf } from '@/domain/shared/batches';
import { db, type Database } from '../../client';
import { upsertRows } from '../../rows';
import { products } from '../../schema/products';
import { loadProducts } from '../products/load-products';
import { lockCatalogue } from '../products/lock-catalogue';
import { contextOf, getShop } from '../settings/settings';
import { savePriceHistories } from './price-histories';

const BATCH_SIZE = 500;

export function listingPrices(product: Product, today: string): typeof products.$inferInsert {
  return {
    id: product.id,
    lowestPrice: lowestPrice(product, today),
    usualPrice: struckListingPrice(product, today) ?? null,
    priceVaries: priceVaries(product),
    repriceOn: nextPriceChange(product, today) ?? null,
  };
}

/** Updates the listing prices of products whose prices changed without `saveProducts`, as when a sale starts. */
export async function saveListingPrices(tx: Database, changed: Product[]): Promise<void> {
  if (changed.length === 0) return;
  const { today } = contextOf(await getShop(tx));
  const recorded = await savePriceHistories(tx, changed, today);
  await tx.execute(
    upsertRows(
      products,
      ['id'],
      recorded.map((product) => listingPrices(product, today)),
    ),
  );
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
