import { and, eq, lt, sql } from 'drizzle-orm';
import { recordPrices } from '@/domain/pricing/price-history';
import type { Product } from '@/domain/products/product';
import type { Database } from '../../client';
import { isAnyOf, upsertRows } from '../../rows';
import { content } from '../../schema/content';
import { priceHistories } from '../../schema/products';

/**
 * Adds each product's price history. Prices from before it was first published were never charged, and are left out.
 */
export async function withPriceHistories(database: Database, products: Product[]): Promise<Product[]> {
  const ids = products.map(({ id }) => id);
  const rows = await database
    .select({ productId: priceHistories.productId, records: priceHistories.records })
    .from(priceHistories)
    .innerJoin(content, eq(content.id, priceHistories.productId))
    .where(and(isAnyOf(priceHistories.productId, ids), lt(content.publishedAt, sql`now()`)));
  const histories = new Map(rows.map(({ productId, records }) => [productId, records]));
  return products.map((product) => ({ ...product, priceHistory: histories.get(product.id) }));
}

/** Records the prices that some products have now, and returns the products with their histories. */
export async function savePriceHistories(
  tx: Database,
  products: Product[],
  today: string,
): Promise<Product[]> {
  const recorded = (await withPriceHistories(tx, products)).map((product) => ({
    ...product,
    priceHistory: recordPrices(product, today),
  }));
  const rows = recorded.map(({ id, priceHistory }) => ({ productId: id, records: priceHistory }));
  await tx.execute(upsertRows(priceHistories, ['productId'], rows));
  return recorded;
}
