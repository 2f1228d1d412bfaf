import { sql } from 'drizzle-orm';
import type { CatalogueChange, Impact } from '@/domain/catalogue/catalogue-changes';
import { json, only, query, type Database } from '../../client';

/** Counts the products, open baskets and saved orders that these changes affect. */
export async function countImpact(
  tx: Database,
  changes: CatalogueChange[],
): Promise<Omit<Impact, 'changes'>> {
  const reaches = changes.flatMap(({ productId, reach }) =>
    reach ? [{ productId, optionId: reach.optionId, valueIds: reach.valueIds ?? [] }] : [],
  );
  const statement = sql`
    select count(*) filter (where name is null)::int as baskets, count(name)::int as "savedOrders"
    from baskets where id in (
      select line.basket_id
      from (select distinct * from jsonb_to_recordset(${json(reaches)}) as r("productId" int, "optionId" int, "valueIds" int[])) reach
      join basket_lines line on line.product_id = reach."productId" and not line.removed
      where (reach."optionId" is null or exists (
          select from basket_choices where line_id = line.id and option_id = reach."optionId" and value_label <> ''))
        and (reach."valueIds" = '{}' or reach."valueIds" <@ array(select value_id from basket_choices where line_id = line.id)))`;
  const counts = only(await query<Pick<Impact, 'baskets' | 'savedOrders'>>(tx, statement));
  return { products: new Set(changes.map(({ productId }) => productId)).size, ...counts };
}
