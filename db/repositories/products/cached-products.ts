import { and, eq } from 'drizzle-orm';
import type { Product } from '@/domain/products/product';
import { contentTag, stockTag } from '../../cache-tags';
import { cached, defineCache, sizeOfData, type Cached } from '../../cached';
import { db } from '../../client';
import { content } from '../../schema/content';
import type { Viewer } from '../content/visibility';
import { loadProducts } from './load-products';

/** Holds products as a visitor sees them. Nothing that takes money may read it: `placeOrder` reads the database. */
export const cachedProduct: Cached = defineCache('products', {
  maxBytes: 32 * 1024 * 1024,
  sizeOf: sizeOfData,
});

async function getProduct(id: number, viewer: Viewer): Promise<Product[]> {
  const found = await cachedProduct(['whole', id], () => loadProducts(db(), [id]), [
    contentTag(id),
    stockTag(id),
  ]);
  // Signing in changes nothing about a product, except that a restricted one may become available.
  return viewer === undefined || found[0]?.available ? found : loadProducts(db(), [id], viewer);
}

/** Gives what `loadProducts` would, exact stock included, from the cache. Do not call it in a transaction. */
export async function getProducts(ids: number[], viewer?: Viewer): Promise<Product[]> {
  const inOrder = [...new Set(ids)].sort((a, b) => a - b);
  return (await Promise.all(inOrder.map((id) => getProduct(id, viewer)))).flat();
}

/** The id of the content at a path, whoever may see it. */
export function findContentId(type: string, path: string): Promise<number | undefined> {
  const read = async (): Promise<number | undefined> => {
    const isAtPath = and(eq(content.type, type), eq(content.path, path));
    return (await db().select({ id: content.id }).from(content).where(isAtPath))[0]?.id;
  };
  return cached(['id', type, path], read, []);
}
