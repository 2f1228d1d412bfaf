import { sql, type SQL } from 'drizzle-orm';
import type { Filters } from '@/domain/catalogue/filters';
import { PAGE_SIZE, type Listing, type Sort } from '@/domain/catalogue/listing';
import { limits } from '@/domain/limits';
import { db, list, only, query } from '../../client';
import { branchOf } from '../authoring/addresses';
import { isVisible, type Viewer } from '../content/visibility';

const orderings: Record<Sort, SQL> = {
  featured: sql`p.featured desc, c.id`,
  'price-low': sql`live.lowest_price, c.id`,
  'price-high': sql`live.lowest_price desc, c.id`,
  name: sql`lower(v.name), c.id`,
  newest: sql`c.id desc`,
};

/** A category holds its own products and those of every category below it. */
function inCategory(categoryId: number): SQL {
  return sql`c.id in (select content_id from content_categories where category_id in ${branchOf(categoryId)})`;
}

const IN_STOCK = sql`retired_at is null and (stock is null or stock > 0 or backorder)`;

function passes({ min, max, available, options = {} }: Filters): SQL[] {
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
    ...(available ? [sql`c.id in (select product_id from variants where ${IN_STOCK})`] : []),
    ...Object.entries(options).map(offers),
  ];
}

export interface ListingQuery {
  categoryId?: number;
  viewer?: Viewer;
  filters?: Filters;
  sort?: Sort;
  page?: number;
  size?: number;
}

/** A test of `c`, the content, for the products that a listing has. */
export function isListed({ categoryId, viewer, filters = {} }: ListingQuery): SQL {
  return sql.join(
    [
      sql`c.type = 'product'`,
      isVisible('c', viewer),
      ...(categoryId ? [inCategory(categoryId)] : []),
      ...passes(filters),
    ],
    sql` and `,
  );
}

export async function listProducts(listing: ListingQuery): Promise<Listing> {
  const { sort = 'featured', page = 1, size = PAGE_SIZE } = listing;
  const matches = isListed(listing);
  const statement = sql`
    select (select count(*)::int from content c where ${matches}) as total, coalesce(json_agg(json_build_object(
      'path', path, 'name', name, 'summary', summary, 'price', price,
      'lowestPrice', lowest_price, 'usualPrice', usual_price, 'priceVaries', price_varies,
      'soldOut', not exists (select from variants where product_id = shown.id and ${IN_STOCK}),
      'image', (select image from content_index where content_id = shown.id)
    ) order by place), '[]') as items
    from (
      select c.id, c.path, v.name, v.summary, p.price, live.lowest_price, live.usual_price, live.price_varies,
        row_number() over (order by ${orderings[sort]}) as place
      from content c
      join content_versions v on v.id = c.current_version_id
      join product_versions p on p.version_id = v.id
      join products live on live.id = c.id
      where ${matches}
      order by place limit ${size} offset ${(page - 1) * size}
    ) shown`;
  return only(await query<Listing>(db(), statement));
}
