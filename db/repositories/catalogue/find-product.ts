import type { Product } from '@/domain/catalogue/product';
import { withShownStock } from '@/domain/catalogue/variants';
import { db } from '../../client';
import type { Viewer } from '../content/visibility';
import { loadProducts } from './load-products';

/** What a page needs in order to sell a piece of content, or nothing if it has no price. */
export async function findForSale(id: number, viewer?: Viewer): Promise<Product | undefined> {
  const [product] = await loadProducts(db(), [id], viewer);
  return product && product.variants.length > 0 ? withShownStock(product) : undefined;
}
