import { sql, type SQL } from 'drizzle-orm';
import { countFilters, type Facet, type Filters } from '@/domain/catalogue/filters';
import type { PriceList } from '@/domain/price-lists/price-list';
import { valueName } from '@/domain/pricing/value-prices';
import { cached } from '../../cached';
import { query, type Database } from '../../client';
import { readLarge } from '../../large-reads';
import { audienceOf } from '../content/visibility';
import { textIn } from '../languages/translated';
import { findPriceList } from '../price-lists/load-price-lists';
import {
  extraWith,
  isInPriceRange,
  isInScope,
  limitsPrice,
  offers,
  productsIn,
  raisedPrice,
  tagsOf,
  type ListingQuery,
} from './listed';

const MAX_OPTIONS = 3;
const MAX_VALUES = 16;

/** Chooses the facets from the listing without its filters, so that they stay put while a shopper narrows it. */
async function chooseFacets(tx: Database, { categoryId, viewer, language }: ListingQuery): Promise<Facet[]> {
  const label = textIn(sql`cu.label`, { subject: 'value', key: sql`cu.id`, field: 'label' }, language);
  const typeLabel = textIn(sql`t.label`, { subject: 'option', key: sql`t.id`, field: 'label' }, language);
  return query<Facet>(
    tx,
    sql`with sets as (
        select option_set_id as set_id, count(*) as size from products p where ${await isInScope(tx, { categoryId, viewer })} group by 1
      ), counted as (
        select option, value, sum(size) as products, sum(size) filter (where not is_conditional) as outright
        from sets join option_sets using (set_id) group by 1, 2
      ), named as (
        select counted.*, library.*, row_number() over (partition by option order by outright desc, library.id) as place
        from counted, lateral (
          select cu.id, ${label} as label, cu.swatch, t.id as type_id, ${typeLabel} as type_label
          from customisation_types t join customisations cu on cu.type_id = t.id
          where t.key = option and cu.key = value and t.retired_at is null and cu.retired_at is null order by t.id limit 1) library
        where outright > 0
      )
      select option as key, (array_agg(type_label order by type_id))[1] as label,
        json_agg(json_build_object('key', value, 'label', label, 'swatch', swatch, 'count', products) order by id) as values
      from named where place <= ${MAX_VALUES} group by option having count(*) > 1 and sum(outright) > count(*)
      order by sum(outright) desc, min(type_id) limit ${MAX_OPTIONS}`,
  );
}

/** Counts, for each value of a facet, the `groups` that pass the filters with that value as the only one of its option. */
function countValues({ key, values }: Facet, filters: Filters): SQL {
  const { [key]: _own, ...others } = filters.options ?? {};
  const extra = sql`select min(${extraWith(others)} + (surcharges -> (s.option || ':' || s.value))::bigint) as extra
    from price_sets where set_id = p.price_set_id`;
  return sql`select s.option, s.value, sum(size)::int as count
    from groups p join option_sets s on s.set_id = p.option_set_id
    ${limitsPrice(filters) ? sql`cross join lateral (${extra}) chosen` : sql``}
    where s.option = ${key} and s.value in ${values.map((value) => value.key)}
      and ${offers(others)} and ${isInPriceRange(raisedPrice(sql`chosen.extra`), filters)}
    group by 1, 2`;
}

/** Gives each value the number of products that choosing it would list, with the other filters as they are. */
async function recount(
  tx: Database,
  facets: Facet[],
  listing: ListingQuery,
  list?: PriceList,
): Promise<Facet[]> {
  const { filters = {} } = listing;
  const alike = limitsPrice(filters) ? sql`option_set_id, price_set_id, lowest_price` : sql`option_set_id`;
  const rows = await query<{ option: string; value: string; count: number }>(
    tx,
    sql`with groups as materialized (
        select ${alike}, count(*) as size from ${productsIn(list)} p where ${await isInScope(tx, listing)} group by ${alike})
      ${sql.join(
        facets.map((facet) => countValues(facet, filters)),
        sql` union all `,
      )}`,
  );
  const counts = new Map(rows.map(({ option, value, count }) => [valueName(option, value), count]));
  return facets.map((facet) => ({
    ...facet,
    values: facet.values.map((value) => ({
      ...value,
      count: counts.get(valueName(facet.key, value.key)) ?? 0,
    })),
  }));
}

/** The options that most of a listing's products share, each with its commonest values and their counts. */
export async function listFacets(listing: ListingQuery): Promise<Facet[]> {
  const { categoryId, viewer, filters = {} } = listing;
  const key = ['facets', await audienceOf(viewer), categoryId, listing.language];
  const facets = await cached(key, () => readLarge((tx) => chooseFacets(tx, listing)));
  if (facets.length === 0 || countFilters(filters) === 0) return facets;
  const list = limitsPrice(filters) ? await findPriceList(listing.priceList) : undefined;
  return cached(
    [...key, list?.key, filters],
    () => readLarge((tx) => recount(tx, facets, listing, list)),
    tagsOf(filters),
  );
}
