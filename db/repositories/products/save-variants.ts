import { and, isNull, sql } from 'drizzle-orm';
import type { CatalogueVariant } from '@/domain/catalogue/schema';
import { json, type Database } from '../../client';
import { isAnyOf } from '../../rows';
import { variants } from '../../schema/products';
import type { ValueIds } from '../customisations/save-options';
import { upsertVariants } from './upsert-variants';

interface Offer {
  productId: number;
  variants: CatalogueVariant[];
}

/**
 * Makes each product have exactly these variants. A combination keeps its id, and any that is not listed is retired.
 * Call `lockCatalogue` first, or the sales made before this will come off the new counts.
 */
export async function saveVariants(tx: Database, offers: Offer[], valueIdOf: ValueIds): Promise<void> {
  const rows = offers.flatMap(({ productId, variants }) =>
    variants.map(
      ({ options, sku, price, salePrice, prices, weightGrams, stock, backorder = false }, position) => {
        const valueIds = Object.entries(options).map(([option, value]) =>
          valueIdOf(productId, option, value),
        );
        const combination = valueIds.sort((a, b) => a - b).join();
        return {
          productId,
          combination,
          position,
          sku,
          price,
          salePrice,
          prices,
          weightGrams,
          stock,
          backorder,
          retiredAt: null,
        };
      },
    ),
  );
  const productIds = offers.map(({ productId }) => productId);
  const ofProducts = isAnyOf(variants.productId, productIds);
  const listed = json(rows.map(({ productId, combination }) => `${productId} ${combination}`));
  const isNotListed = sql`${variants.productId} || ' ' || ${variants.combination} not in (select jsonb_array_elements_text(${listed}))`;

  await upsertVariants(tx, rows);
  await tx
    .update(variants)
    .set({ retiredAt: sql`now()` })
    .where(and(ofProducts, isNull(variants.retiredAt), isNotListed));
  await tx.execute(sql`
    insert into variant_values (variant_id, value_id)
    select id, unnest(string_to_array(combination, ','))::int from variants where ${ofProducts}
    on conflict do nothing`);
}
