import { sql, type SQL } from 'drizzle-orm';
import type { Filters } from '@/domain/catalogue/filters';
import { PAGE_SIZE, type Listing, type Sort } from '@/domain/catalogue/listing';
import { limits } from '@/domain/shared/limits';
import { cached } from '../../cached';
import { db, list, only, query } from '../../client';
import { branchOf } from '../content/tree';
import { audienceOf, isVisible } from '../content/visibility';
import { inStock } from '../products/stock-left';

const joinPrices = sql`join products live on live.id = c.id`;

/** Each ordering joins only the table that it sorts by. */
const orderings: Record<Sort, { join?: SQL; order: SQL }> = {
  featured: {
    order: sql`c.current_version_id in (select version_id from product_versions where featured) desc, c.id`,
  },
  'price-low': { join: joinPrices, order: sql`live.lowest_price, c.id` },
  'price-high': { join: joinPrices, order: sql`live.lowest_price desc, c.id` },
  name: {
    join: sql`join content_versions v on v.id = c.current_version_id`,
    order: sql`lower(v.name), c.id`,
  },
  newest: { order: sql`c.id desc` },
};

/** A category holds its own products and those of every category below it. */
function inCategory(categoryId: number): SQL {
  return sql`c.id = any(array(select content_id from content_categories where category_id = any(array${branchOf(categoryId)})))`;
}

function filterConditions({ min, max, available, options = {} }: Filters): SQL[] {
  const offers = ([option, values]: [string, string[]]): SQL => sql`c.id in (
    select o.product_id from product_options o
    join customisation_types t on t.id = o.type_id
    join product_option_values ov on ov.option_id = o.id join customisations cu on cu.id = ov.customisation_id
    where t.key = ${option} and cu.key = any(${list(values, 'text')}) and o.retired_at is null and ov.retired_at is null)`;
  return [
    ...(min === undefined && max === undefined
      ? []
      : [
          sql`c.id in (select id from products where lowest_price between ${min ?? 0} and ${max ?? limits.price})`,
        ]),
    ...(available ? [sql`c.id in (select product_id from variants where ${inStock('variants')})`] : []),
    ...Object.entries(options).map(offers),
  ];
}

export interface ListingQuery {
  categoryId?: number;
  viewer?: number;
  filters?: Filters;
  sort?: Sort;
  page?: number;
  size?: number;
}

/** The condition for a listing's products. The statement that uses it must call the content table `c`. */
function isListed({ categoryId, viewer, filters = {} }: ListingQuery): SQL {
  return sql.join(
    [
      sql`c.type = 'product'`,
      isVisible('c', viewer),
      ...(categoryId ? [inCategory(categoryId)] : []),
      ...filterConditions(filters),
    ],
    sql` and `,
  );
}

/** The whole listing is sorted once and cached, so that its last page is as fast as its first. */
export async function listedIds(listing: ListingQuery): Promise<number[]> {
  const { categoryId, viewer, filters = {}, sort = 'featured' } = listing;
  return cached(['listing', await audienceOf(viewer), categoryId, filters, sort], async () => {
    const { join, order } = orderings[sort];
    const statement = sql`select to_json(array(select c.id from content c ${join} where ${isListed(listing)} order by ${order})) as ids`;
    return only(await query<{ ids: number[] }>(db(), statement)).ids;
  });
}

export async function listProducts(listing: ListingQuery): Promise<Listing> {
  const { page = 1, size = PAGE_SIZE, viewer } = listing;
  const ids = await listedIds(listing);
  const statement = sql`
    select coalesce(json_agg(json_build_object(
      'path', path, 'name', name, 'summary', summary, 'price', price,
      'lowestPrice', lowest_price, 'usualPrice', usual_price, 'priceVaries', price_varies,
      'soldOut', (select true from variants where product_id = c.id and ${inStock('variants')} limit 1) is null,
      'image', (select image from content_index where content_id = c.id)
    ) order by place), '[]') as items
    from unnest(${list(ids.slice((page - 1) * size, page * size), 'int')}) with ordinality shown(id, place)
    join content c using (id)
    join content_versions v on v.id = c.current_version_id
    join product_versions p on p.version_id = v.id
    join products live on live.id = c.id
    where ${isVisible('c', viewer)}`;
  return { total: ids.length, ...only(await query<Pick<Listing, 'items'>>(db(), statement)) };
}
