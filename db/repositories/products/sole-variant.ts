import { and, eq, isNull, sql } from 'drizzle-orm';
import type { Database } from '../../client';
import { variants } from '../../schema/products';
import { countSales } from './stock-left';
import { upsertVariants } from './upsert-variants';

// An event, a download or any other content that is sold without options has exactly one variant.

/**
 * Makes checkouts of this content wait until the transaction ends, and brings its count up to date. It is only for an
 * edit of one document, which takes a moment.
 */
export async function lockSoleVariant(tx: Database, contentId: number): Promise<void> {
  await tx.execute(sql`
    with locked as (
      insert into variant_sales (variant_id, sold) select id, 0 from variants where product_id = ${contentId} order by id
      on conflict (variant_id) do update set sold = variant_sales.sold returning *)
    ${countSales(sql`locked`)}`);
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
  await upsertVariants(tx, [variant]);
}

export async function retireSoleVariant(tx: Database, contentId: number): Promise<void> {
  await tx
    .update(variants)
    .set({ retiredAt: sql`now()` })
    .where(and(eq(variants.productId, contentId), isNull(variants.retiredAt)));
}
