import { eq } from 'drizzle-orm';
import type { HandSetPrices } from '@/domain/price-lists/price-list';
import type { Database } from '../../client';
import { products, variants } from '../../schema/products';

/** Adds the rows that new content needs to be a product: its row in `products`, and one variant with no options. */
export async function insertProduct(tx: Database, id: number): Promise<void> {
  await tx.insert(products).values({ id, lowestPrice: 0, priceVaries: false });
  await tx.insert(variants).values({ productId: id, combination: '', position: 0, backorder: false });
}

/** Sets the hand-set base prices of a product that is not being saved whole. */
export async function saveBasePrices(tx: Database, id: number, prices: HandSetPrices): Promise<void> {
  await tx.update(products).set({ prices }).where(eq(products.id, id));
}
