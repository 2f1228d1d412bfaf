import { sql, type SQL } from 'drizzle-orm';
import type { Filters } from '@/domain/catalogue/filters';
import type { Sort } from '@/domain/catalogue/listing';
import type { PriceList } from '@/domain/price-lists/price-list';
import { valueName } from '@/domain/pricing/value-prices';
import { AVAILABILITY, LISTS } from '../../cache-tags';
import { query, type Database } from '../../client';
import { isAmong } from '../../large-reads';
import { branchOf } from '../content/tree';
import { hiddenIds } from '../content/visibility';
import { inStock } from '../products/stock-left';

// The conditions that listings and their filters share. Each calls the table of products `p`.

export interface ListingQuery {
  categoryId?: number;
  viewer?: number;
  language?: string;
  /** The key of the price list whose prices it shows, sorts and filters by. */
  priceList?: string;
  filters?: Filters;
  sort?: Sort;
  page?: number;
  size?: number;
}

type Chosen = NonNullable<Filters['options']>;

/** Only a product with a variant that was counted at nothing, or has sold since its count, can be sold out. */
const SOLD_OUT_IDS = sql`
  select product_id from (
    select product_id from variants where stock <= 0
    union all select product_id from variant_sales join variants on id = variant_id where sold - sales_counted >= stock
  ) emptied where not exists (select from variants va where va.product_id = emptied.product_id and ${inStock('va')})`;

/** A category holds its own products and those below it. Its branch is read first, so that the planner knows its size. */
async function inCategory(tx: Database, categoryId: number): Promise<SQL> {
  const branch = await query<{ id: number }>(tx, sql`select id from ${branchOf(categoryId)} branch`);
  return sql`p.id in (select content_id from content_categories where category_id in ${branch.map(({ id }) => id)})`;
}

/** Whether a product is in the listing, leaving aside the filters on its price and options. */
export async function isInScope(tx: Database, { categoryId, viewer, filters }: ListingQuery): Promise<SQL> {
  const leftOut = filters?.available
    ? sql`${hiddenIds(viewer)} union all ${SOLD_OUT_IDS}`
    : hiddenIds(viewer);
  return sql`not ${isAmong(sql`p.id`, leftOut)} and ${categoryId ? await inCategory(tx, categoryId) : sql`true`}`;
}

/** Whether a product offers one of the chosen values of each option. */
export function offers(chosen: Chosen): SQL {
  const sets = Object.entries(chosen).map(
    ([option, values]) => sql`select set_id from option_sets where option = ${option} and value in ${values}`,
  );
  return sets.length > 0 ? isAmong(sql`p.option_set_id`, sql.join(sets, sql` intersect `)) : sql`true`;
}

/** How far a row of `price_sets` is above the "from" price with the chosen values. It is null if the row lacks them. */
export function extraWith(chosen: Chosen): SQL {
  const cheapest = Object.entries(chosen).map(([option, values]) => {
    const surcharges = values.map((value) => sql`(surcharges -> ${valueName(option, value)}::text)::bigint`);
    return sql`least(${sql.join(surcharges, sql`, `)})`;
  });
  return sql.join([sql`extra`, ...cheapest], sql` + `);
}

/** A product's "from" price, raised by an `extra` that may be null. Several discounts cannot take it below zero. */
export function raisedPrice(extra: SQL): SQL {
  return sql`greatest(p.lowest_price + coalesce(${extra}, 0), 0)`;
}

/** The table of products with a list's prices in place of its own. PostgreSQL flattens it, so the list's index is used. */
export function productsIn(list?: PriceList): SQL {
  if (!list) return sql`products`;
  return sql`(select l.product_id as id, featured, sort_name, option_set_id, l.lowest_price, l.usual_price, l.price_varies, l.price_set_id, prices
    from listing_prices l left join products on products.id = l.product_id where l.price_list_id = ${list.id})`;
}

/** The products, and the least price of each with the chosen values. */
export function pricedProducts(chosen: Chosen, list?: PriceList): { from: SQL; price: SQL } {
  if (Object.keys(chosen).length === 0)
    return { from: sql`${productsIn(list)} p`, price: sql`p.lowest_price` };
  return {
    from: sql`${productsIn(list)} p left join (select set_id, min(${extraWith(chosen)}) as extra from price_sets group by set_id) chosen
      on chosen.set_id = p.price_set_id`,
    price: raisedPrice(sql`chosen.extra`),
  };
}

/** The same price as `pricedProducts` gives, for a few products, without working out every set. */
export function priceOfOne(chosen: Chosen): SQL {
  if (Object.keys(chosen).length === 0) return sql`p.lowest_price`;
  return raisedPrice(sql`(select min(${extraWith(chosen)}) from price_sets where set_id = p.price_set_id)`);
}

export function limitsPrice({ min, max }: Filters): boolean {
  return min !== undefined || max !== undefined;
}

export function isInPriceRange(price: SQL, filters: Filters): SQL {
  return limitsPrice(filters)
    ? sql`${price} between ${filters.min ?? 0} and ${filters.max ?? Number.MAX_SAFE_INTEGER}`
    : sql`true`;
}

/** What a cached listing depends on. A sale can change which products it holds only if it is filtered by availability. */
export function tagsOf({ available }: Filters): string[] {
  return available ? [LISTS, AVAILABILITY] : [LISTS];
}
