import { sql, type SQL } from 'drizzle-orm';
import { PAGE_SIZE, type Listing, type ProductSummary, type Sort } from '@/domain/catalogue/listing';
import { languageOf } from '@/domain/languages/language';
import { convert } from '@/domain/price-lists/convert';
import type { PriceList } from '@/domain/price-lists/price-list';
import { soldOutTag } from '../../cache-tags';
import { cached, dependOn } from '../../cached';
import { db, json, only, query, type Database } from '../../client';
import { pageOf, readLarge } from '../../large-reads';
import { contentPathIn, fieldIn, imageIn } from '../content/translated';
import { audienceOf, isVisible } from '../content/visibility';
import { findPriceList } from '../price-lists/load-price-lists';
import { inStock } from '../products/stock-left';
import { getPublicShop } from '../settings/settings';
import {
  isInPriceRange,
  isInScope,
  limitsPrice,
  offers,
  pricedProducts,
  priceOfOne,
  productsIn,
  tagsOf,
  type ListingQuery,
} from './listed';
import { nameOrder } from './name-order';

/** Up to this many products are sorted outright. Walking an index in search of a few could take it to its end. */
const SORTED_OUTRIGHT = 10_000;

const orderings: Record<Sort, Record<string, 'asc' | 'desc'>> = {
  featured: { featured: 'desc', id: 'asc' },
  'price-low': { price: 'asc', id: 'asc' },
  'price-high': { price: 'desc', id: 'asc' },
  name: { sort_name: 'asc', id: 'asc' },
  newest: { id: 'desc' },
};

function orderOf(sort: Sort, backwards: boolean): SQL {
  const columns = Object.entries(orderings[sort]).map(
    ([column, direction]) => `${column} ${(direction === 'desc') === backwards ? 'asc' : 'desc'}`,
  );
  return sql.raw(columns.join(', '));
}

interface Page {
  total: number;
  /** `extra` is how far the filters raise the product's "from" price. */
  shown: { id: number; extra: number }[];
}

async function findPage(tx: Database, listing: ListingQuery, first: string, list?: PriceList): Promise<Page> {
  const { filters = {}, sort = 'featured', page = 1, size = PAGE_SIZE } = listing;
  const chosen = filters.options ?? {};
  const needsPrices = limitsPrice(filters) || 'price' in orderings[sort];
  const { from, price } = pricedProducts(chosen, needsPrices ? list : undefined);
  const listed = sql`${from} where ${await isInScope(tx, listing)}
    and ${offers(chosen)} and ${isInPriceRange(price, filters)}`;
  const { total } = only(
    await query<{ total: number }>(tx, sql`select count(*)::int as total from ${listed}`),
  );

  const before = (page - 1) * size;
  const count = Math.min(size, total - before);
  if (count <= 0) return { total, shown: [] };
  // A page in the second half is counted from the end.
  const after = total - before - count;
  const backwards = after < before;
  const isLong = total > SORTED_OUTRIGHT;
  const name =
    sort === 'name' ? await nameOrder(tx, { first, language: listing.language, isLong }) : sql`p.sort_name`;
  const sorted = sql`select id from (
      select p.id, p.featured, ${name} as sort_name, ${price} as price from ${listed} ${isLong ? sql`` : sql`offset 0`}
    ) listed order by ${orderOf(sort, backwards)}`;
  const shown = await query<Page['shown'][number]>(
    tx,
    sql`select id, (select ${priceOfOne(chosen)} - p.lowest_price from ${productsIn(list)} p where p.id = page.id)::float8 as extra
      from (${pageOf(sorted, Math.min(before, after), count)}) page`,
  );
  return { total, shown: backwards ? shown.toReversed() : shown };
}

/** The struck-through price goes with the product's own "from" price, so it is left off one that a filter has changed. */
async function loadSummaries(
  shown: Page['shown'],
  viewer?: number,
  language?: string,
  list?: PriceList,
): Promise<ProductSummary[]> {
  const statement = sql`
    select coalesce(json_agg(json_build_object(
      'path', path, 'shownPath', ${contentPathIn('c', language)}, 'price', price, 'handSet', live.prices -> ${list?.key ?? ''}::text,
      'name', ${fieldIn('v', 'name', language)}, 'summary', ${fieldIn('v', 'summary', language)},
      'lowestPrice', lowest_price + extra, 'usualPrice', case when extra = 0 then usual_price end, 'priceVaries', price_varies,
      'soldOut', (select true from variants va where product_id = c.id and ${inStock('va')} limit 1) is null,
      'image', (select ${imageIn('v', sql`image`, language)} from content_index where content_id = c.id)
    ) order by place), '[]') as items
    from rows from (jsonb_to_recordset(${json(shown)}) as (id int, extra bigint)) with ordinality shown(id, extra, place)
    join content c using (id)
    join content_versions v on v.id = c.current_version_id
    join product_versions p on p.version_id = v.id
    join ${productsIn(list)} live on live.id = c.id
    where ${isVisible('c', viewer)}`;
  const { items } = only(
    await query<{ items: (ProductSummary & { handSet: number | null })[] }>(db(), statement),
  );
  return items.map(({ handSet, ...item }) => ({ ...item, price: handSet ?? convert(item.price, list) }));
}

/** Lists one page of products. Which they are is cached for each audience, and their cards are read afresh. */
export async function listProducts(listing: ListingQuery): Promise<Listing> {
  const { categoryId, viewer, filters = {}, sort = 'featured', page = 1, size = PAGE_SIZE } = listing;
  const list = await findPriceList(listing.priceList);
  const { total, shown } = await cached(
    ['listing', await audienceOf(viewer), list?.key, categoryId, filters, sort, page, size, listing.language],
    async () => {
      const first = languageOf(await getPublicShop()).tag;
      return readLarge((tx) => findPage(tx, listing, first, list));
    },
    tagsOf(filters),
  );
  dependOn(...shown.map(({ id }) => soldOutTag(id)));
  return { total, items: await loadSummaries(shown, viewer, listing.language, list) };
}
