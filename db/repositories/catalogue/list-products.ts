import { sql, type SQL } from 'drizzle-orm';
import { PAGE_SIZE, type Listing, type Sort } from '@/domain/catalogue/listing';
import { db, only, query } from '../../client';
import { isVisible } from '../content/visibility';

const orderings: Record<Sort, SQL> = {
  featured: sql`p.featured desc, c.id`,
  'price-low': sql`live.lowest_price, c.id`,
  'price-high': sql`live.lowest_price desc, c.id`,
  name: sql`lower(v.name), c.id`,
  newest: sql`c.id desc`,
};

/** A category holds its own products and those of every category below it. */
function inCategory(categoryId: number): SQL {
  return sql`c.id in (
    with recursive branch as (
      select ${categoryId}::int as id
      union all
      select child.id from content child join branch on child.parent_id = branch.id
    )
    select content_id from content_categories where category_id in (select id from branch))`;
}

export interface ListingQuery {
  categoryId?: number;
  sort?: Sort;
  page?: number;
  size?: number;
}

export async function listProducts({
  categoryId,
  sort = 'featured',
  page = 1,
  size = PAGE_SIZE,
}: ListingQuery): Promise<Listing> {
  const matches = sql`c.type = 'product' and ${isVisible('c')} and ${categoryId ? inCategory(categoryId) : sql`true`}`;
  const statement = sql`
    select (select count(*)::int from content c where ${matches}) as total, coalesce(json_agg(json_build_object(
      'path', path, 'name', name, 'summary', summary, 'price', price,
      'lowestPrice', lowest_price, 'priceVaries', price_varies,
      'soldOut', not exists (
        select from variants
        where product_id = shown.id and retired_at is null and (stock is null or stock > 0 or backorder)),
      'image', coalesce(
        jsonb_path_query_first(images, '$[*] ? (@.src starts with "/")'),
        case when picture is not null then jsonb_build_object('src', picture -> 'base', 'alt', '') end)
    ) order by place), '[]') as items
    from (
      select c.id, c.path, v.name, v.summary, p.price, p.images, p.picture, live.lowest_price, live.price_varies,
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
