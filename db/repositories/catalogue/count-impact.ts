import { sql } from 'drizzle-orm';
import type { CatalogueChange, Impact } from '@/domain/catalogue/catalogue-changes';
import { changedProducts, type Examples } from '@/domain/catalogue/examples';
import { json, only, query, type Database } from '../../client';

/**
 * Counts the products, open baskets and saved orders that these changes affect. A change to an example counts for each
 * product that it stands for, so a line's choices are matched by the library's ids, which those products share.
 */
export async function countImpact(
  tx: Database,
  changes: CatalogueChange[],
  examples?: Examples,
): Promise<Omit<Impact, 'changes'>> {
  const reaches = changes.flatMap(({ productId, reach }) =>
    reach ? [{ productId, optionId: reach.optionId, valueIds: reach.valueIds ?? [] }] : [],
  );
  const groups = [...new Set(reaches.map(({ productId }) => productId))].map((productId) => ({
    productId,
    alikeIds: examples?.get(productId) ?? [],
  }));
  const statement = sql`
    with reach as materialized (
      select distinct "productId", (select type_id from product_options where id = "optionId") as type_id,
        array(select customisation_id from product_option_values where id = any("valueIds")) as value_ids
      from jsonb_to_recordset(${json(reaches)}) as r("productId" int, "optionId" int, "valueIds" int[]))
    select count(*) filter (where name is null)::int as baskets, count(name)::int as "savedOrders"
    from baskets where id in (
      select line.basket_id
      from jsonb_to_recordset(${json(groups)}) as g("productId" int, "alikeIds" int[])
      cross join unnest("productId" || "alikeIds") as member(id)
      join basket_lines line on line.product_id = member.id and not line.removed
      join reach using ("productId")
      where (reach.type_id is null or exists (
          select from basket_choices join product_options o on o.id = option_id
          where line_id = line.id and o.type_id = reach.type_id and value_label <> ''))
        and reach.value_ids <@ array(
          select customisation_id from basket_choices join product_option_values ov on ov.id = value_id where line_id = line.id))`;
  const counts = only(await query<Pick<Impact, 'baskets' | 'savedOrders'>>(tx, statement));
  return { products: changedProducts(changes, examples).length, ...counts };
}
