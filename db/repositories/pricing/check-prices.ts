import { and, eq, isNull } from 'drizzle-orm';
import { checkPrices, listWarnings } from '@/domain/pricing/price-warnings';
import type { Product } from '@/domain/products/product';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import type { Database } from '../../client';
import { isAnyOf } from '../../rows';
import { content } from '../../schema/content';
import { loadProducts } from '../products/load-products';
import { contextOf, getShop } from '../settings/settings';

async function publishedAmong(tx: Database, products: Product[]): Promise<Set<number>> {
  const ids = products.map(({ id }) => id);
  const rows = await tx
    .select({ id: content.id })
    .from(content)
    .where(and(isAnyOf(content.id, ids), eq(content.active, true), isNull(content.deletedAt)));
  return new Set(rows.map(({ id }) => id));
}

/**
 * Checks prices after an edit, and returns any warnings. It fails if the edit makes a published product free in a new
 * way. A configuration that was already free does not block other edits.
 */
export async function reviewPrices(
  tx: Database,
  { earlier, products }: { earlier: Product[]; products: Product[] },
): Promise<Result<string[]>> {
  const context = contextOf(await getShop(tx));
  const published = await publishedAmong(tx, products);
  const before = new Map(earlier.map((product) => [product.id, product]));
  const warnings: string[] = [];
  for (const product of products) {
    const found = checkPrices(product, context, before.get(product.id));
    if (found.newlyFree && published.has(product.id)) return fail('invalid', found.newlyFree);
    warnings.push(...listWarnings(found));
  }
  return ok(warnings);
}

export async function isFreeOnPurpose(tx: Database, productId: number): Promise<boolean> {
  const [product] = await loadProducts(tx, [productId]);
  return product?.terms.freeOnPurpose ?? false;
}

/** Stops a product from being published while it could be bought for nothing by mistake. */
export async function refuseFreeByMistake(tx: Database, productId: number): Promise<Failure | undefined> {
  const [product] = await loadProducts(tx, [productId]);
  const free = product && checkPrices(product, contextOf(await getShop(tx))).free;
  return free ? fail('invalid', free) : undefined;
}

/** The price warnings for imported products. A draft that is free gets no warning until it is published. */
export async function importedPriceWarnings(
  tx: Database,
  products: Product[],
): Promise<{ path: string; message: string }[]> {
  const context = contextOf(await getShop(tx));
  const published = await publishedAmong(tx, products);
  return products.flatMap((product) => {
    const { free, belowZero } = checkPrices(product, context);
    const warnings = listWarnings({ belowZero, free: published.has(product.id) ? free : undefined });
    return warnings.map((message) => ({ path: product.path, message }));
  });
}
