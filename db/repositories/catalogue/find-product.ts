import { hasSalePrices } from '@/domain/pricing/sale';
import type { Product } from '@/domain/products/product';
import { withShownStock } from '@/domain/products/variants';
import { db, only } from '../../client';
import type { Viewer } from '../content/visibility';
import { withPriceHistories } from '../pricing/price-histories';
import { loadProducts } from '../products/load-products';

/** What a page needs in order to sell a piece of content, or nothing if it has no price. */
export async function findForSale(id: number, viewer?: Viewer): Promise<Product | undefined> {
  const [product] = await loadProducts(db(), [id], viewer);
  if (!product || product.variants.length === 0) return undefined;
  if (!hasSalePrices(product)) return withShownStock(product);
  return withShownStock(only(await withPriceHistories(db(), [product])));
}
