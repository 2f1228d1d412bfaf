import { sql } from 'drizzle-orm';
import { findCatalogueChanges, type CatalogueChange } from '@/domain/catalogue/catalogue-changes';
import type { Product } from '@/domain/products/product';
import { batchesOf } from '@/domain/shared/batches';
import { lookup } from '@/domain/shared/lookup';
import { json, only, query, type Database } from '../../client';
import { loadProducts, productsJson } from '../products/load-products';
import { getShop } from '../settings/settings';

const BATCH_SIZE = 500;

export interface Comparison {
  /** The same products, as they were before. */
  earlier: Product[];
  products: Product[];
  changes: CatalogueChange[];
}

async function compare(tx: Database, ids: number[], earlier: Product[]): Promise<Comparison> {
  const before = lookup(earlier.map((product) => [product.id, product]));
  const products = await loadProducts(tx, ids);
  const shop = await getShop(tx);
  return {
    earlier,
    products,
    changes: products.flatMap((product) => findCatalogueChanges(before(product.id), product, shop)),
  };
}

/** Takes a snapshot of some products, and returns a function that compares them with it later. */
export async function snapshotProducts(tx: Database, ids: number[]): Promise<() => Promise<Comparison>> {
  const before = await loadProducts(tx, ids);
  return () => compare(tx, ids, before);
}

/**
 * Like `snapshotProducts`, in batches, for more products than memory should hold. The snapshot is a cursor, which goes
 * on seeing rows as they were when it was opened.
 */
export async function snapshotManyProducts(
  tx: Database,
  ids: number[],
): Promise<() => AsyncGenerator<Comparison>> {
  const batches = [...batchesOf(ids, BATCH_SIZE)];
  await tx.execute(sql`
    declare product_snapshot no scroll cursor for
    select ${productsJson(sql`c.id = any(batch.ids)`)} as products
    from jsonb_to_recordset(${json(batches.map((batch) => ({ ids: batch })))}) as batch(ids int[])`);
  return async function* () {
    for (const batch of batches) {
      const { products } = only(await query<{ products: Product[] }>(tx, sql`fetch product_snapshot`));
      yield await compare(tx, batch, products);
    }
  };
}
