import { hasSalePrices } from '@/domain/pricing/sale';
import type { Product } from '@/domain/products/product';
import { translateProduct } from '@/domain/products/translate-product';
import { withShownStock } from '@/domain/products/variants';
import { contentTag, lowStockTag } from '../../cache-tags';
import { db, only } from '../../client';
import type { Viewer } from '../content/visibility';
import { withPriceHistories } from '../pricing/price-histories';
import { cachedProduct } from '../products/cached-products';
import { loadProducts } from '../products/load-products';

async function loadForSale(id: number, viewer?: Viewer): Promise<Product | undefined> {
  const [product] = await loadProducts(db(), [id], viewer);
  if (!product || product.variants.length === 0) return undefined;
  if (!hasSalePrices(product)) return withShownStock(product);
  return withShownStock(only(await withPriceHistories(db(), [product])));
}

/** What a page needs in order to sell a piece of content, or nothing if it has no price. */
export async function findForSale(
  id: number,
  viewer?: Viewer,
  language?: string,
): Promise<Product | undefined> {
  const product = await (viewer === undefined
    ? cachedProduct(['for sale', id], () => loadForSale(id), [contentTag(id), lowStockTag(id)])
    : loadForSale(id, viewer));
  return product && translateProduct(product, language);
}
