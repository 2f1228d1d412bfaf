import { sql } from 'drizzle-orm';
import type { Offer } from '@/domain/catalogue/offer';
import { json, type Database } from '../../client';

/** Sets the suggested replacement for each of a product's retired values, and clears it for any value not listed. */
export async function saveReplacements(
  tx: Database,
  productId: number,
  replacements: Offer['replacements'],
): Promise<void> {
  await tx.execute(sql`
    update product_option_values ov set replacement_id = (
      select suggested.id
      from jsonb_to_recordset(${json(replacements)}) as wanted(option text, value text, replacement text)
      join customisations suggested on suggested.type_id = t.id and suggested.key = wanted.replacement
      where wanted.option = t.key and wanted.value = cu.key limit 1)
    from product_options o, customisation_types t, customisations cu
    where o.id = ov.option_id and t.id = o.type_id and cu.id = ov.customisation_id
      and o.product_id = ${productId} and o.retired_at is null and ov.retired_at is not null`);
}
