import type { Product } from '@/domain/catalogue/product';
import { findCatalogueChanges, type CatalogueChange } from '@/domain/editing/catalogue-changes';
import { lookup } from '@/domain/lookup';
import type { Database } from '../../client';
import { loadProducts } from '../catalogue/load-products';
import { getShop } from '../shop/settings';

/** Notes some products as they are. The function it gives back says what has become of them since. */
export async function watchProducts(
  tx: Database,
  ids: number[],
): Promise<() => Promise<{ products: Product[]; changes: CatalogueChange[] }>> {
  const before = lookup((await loadProducts(tx, ids)).map((product) => [product.id, product]));
  return async () => {
    const [products, shop] = [await loadProducts(tx, ids), await getShop(tx)];
    return {
      products,
      changes: products.flatMap((product) => findCatalogueChanges(before(product.id), product, shop)),
    };
  };
}
