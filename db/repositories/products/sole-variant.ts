import { and, eq, isNull, sql } from 'drizzle-orm';
import type { Database } from '../../client';
import { upsertRows } from '../../rows';
import { variants } from '../../schema/products';

// An event, a download or any other content that is sold without options has exactly one variant.

/** Makes checkouts of this content wait until the transaction ends. */
export async function lockSoleVariant(tx: Database, contentId: number): Promise<void> {
  await tx
    .select({ id: variants.id })
    .from(variants)
    .where(eq(variants.productId, contentId))
    .for('no key update');
}

export async function saveSoleVariant(
  tx: Database,
  contentId: number,
  { price, stock }: { price: number; stock: number | null },
): Promise<void> {
  const variant = {
    productId: contentId,
    combination: '',
    position: 0,
    price,
    stock,
    backorder: false,
    retiredAt: null,
  };
  await tx.execute(upsertRows(variants, ['productId', 'combination'], [variant]));
}

export async function retireSoleVariant(tx: Database, contentId: number): Promise<void> {
  await tx
    .update(variants)
    .set({ retiredAt: sql`now()` })
    .where(and(eq(variants.productId, contentId), isNull(variants.retiredAt)));
}
