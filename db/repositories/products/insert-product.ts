import type { Database } from '../../client';
import { products, variants } from '../../schema/products';

/** What a new product needs before it has any options. */
export async function addProductRows(tx: Database, id: number): Promise<void> {
  await tx.insert(products).values({ id, lowestPrice: 0, priceVaries: false });
  await tx.insert(variants).values({ productId: id, combination: '', position: 0, backorder: false });
}
