import { sql } from 'drizzle-orm';
import { findCatalogueChanges, type CatalogueChange } from '@/domain/catalogue/catalogue-changes';
import type { Product } from '@/domain/products/product';
import { batchesOf } from '@/domain/shared/batches';
import { lookup } from '@/domain/shared/lookup';
import { json, only, query, type Database } from '../../client';
import { loadProducts, productsJson } from '../products/load-products';
import { getShop } from '../settings/settings';

const BATCH_SIZE = 500;

interface Outcome {
  /** The same products, as they were before. */
  earlier: Product[];
  products: Product[];
  changes: CatalogueChange[];
}

async function outcomeOf(tx: Database, ids: number[], earlier: Product[]): Promise<Outcome> {
  const before = lookup(earlier.map((product) => [product.id, product]));
  const [products, shop] = [await loadProducts(tx, ids), await getShop(tx)];
  return {
    earlier,
    products,
    changes: products.flatMap((product) => findCatalogueChanges(before(product.id), product, shop)),
  };
}

/** Notes some products as they are. The function it gives back says what has become of them since. */
export async function snapshotProducts(tx: Database, ids: number[]): Promise<() => Promise<Outcome>> {
  const before = await loadProducts(tx, ids);
  return () => outcomeOf(tx, ids, before);
}

/** The same for more products than memory should hold, a batch at a time. A cursor goes on seeing rows as they were when it opened. */
export async function snapshotManyProducts(
  tx: Database,
  ids: number[],
): Promise<() => AsyncGenerator<Outcome>> {
  const batches = [...batchesOf(ids, BATCH_SIZE)];
  await tx.execute(sql`
    declare watched no scroll cursor for
    select ${productsJson(sql`c.id = any(batch.ids)`)} as products
    from jsonb_to_recordset(${json(batches.map((batch) => ({ ids: batch })))}) as batch(ids int[])`);
  return async function* () {
    for (const batch of batches) {
      const { products } = only(await query<{ products: Product[] }>(tx, sql`fetch watched`));
      yield await outcomeOf(tx, batch, products);
    }
  };
}
