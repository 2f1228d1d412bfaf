import { sql } from 'drizzle-orm';
import type { SamplePrice } from '@/domain/price-lists/currency-changes';
import { db, only, query, type Database } from '../../client';

/** Whether a change of the shop's currency would have any amount to convert, or any order to report on. */
export async function hasAmounts(database: Database = db()): Promise<boolean> {
  const rows = await query<{ found: boolean }>(
    database,
    sql`select exists (select from variants) or exists (select from orders) or exists (select from price_lists)
      or exists (select from discounts where kind = 'fixed' or minimum_spend is not null)
      or exists (select from delivery_methods where price > 0 or free_from is not null or bands <> '[]') as found`,
  );
  return only(rows).found;
}

/** The currencies that the shop had when its orders were placed. */
export async function listOrderedUnder(database: Database = db()): Promise<string[]> {
  const rows = await query<{ currency: string }>(
    database,
    sql`select distinct coalesce(shop_currency, currency) as currency from orders order by 1`,
  );
  return rows.map(({ currency }) => currency);
}

/** A few of the shop's amounts. They are the same ones, in the same order, before and after a conversion. */
export function listSamplePrices(tx: Database): Promise<SamplePrice[]> {
  return query<SamplePrice>(
    tx,
    sql`select kind, name, amount::float8 from (
      (select 1 as part, c.id, 'For sale' as kind, v.name, price as amount
        from content c join content_versions v on v.id = c.current_version_id join product_versions on version_id = v.id
        where c.deleted_at is null and price > 0 order by c.id limit 6)
      union all (select 2, id, 'Delivery', name, price from delivery_methods where price > 0 order by id limit 3)
      union all (select 3, id, 'Discount code', code, value from discounts where kind = 'fixed' order by id limit 3)
    ) samples order by part, id`,
  );
}
