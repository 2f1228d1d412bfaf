import { sql, type SQL } from 'drizzle-orm';
import { PAGE_SIZE } from '@/domain/catalogue/listing';
import type { Card, Paged } from '@/domain/content/item';
import { shownName } from '@/domain/content/type-words';
import { urlOf } from '@/domain/shared/paths';
import { cached } from '../../cached';
import { db, list, query } from '../../client';
import { definitionOf } from '../../content-types/registry';
import { translateCards } from './translate-cards';
import { audienceOf, isRestricted, isVisible, type Viewer } from './visibility';

/** Content that has yet to close comes first, soonest first. The rest follows, newest first, with closed content last. */
const BY_DATE = sql`case when i.closes_at > now() then i.closes_at end, i.closes_at <= now() is true, coalesce(i.sort_at, c.published_at) desc, c.id desc`;

const LOWEST_VARIANT_PRICE = sql`(select min(price) from variants where product_id = c.id and retired_at is null)`;

interface CardQuery {
  /** A condition on `c`, the row of `content`, and `i`, its row of `content_index`. */
  where: SQL;
  order?: SQL;
  viewer?: Viewer;
  language?: string;
  page?: number;
  size?: number;
}

/** Loads a card for each row of `shown`, a query whose columns are `id`, `place` (the sort order) and `total`. */
async function loadCards(
  shown: SQL,
  excerpt: SQL,
  language?: string,
): Promise<Paged<Card & { excerpt: string }>> {
  const rows = await query<Omit<Card, 'url' | 'typeName'> & { excerpt: string; total: number }>(
    db(),
    sql`select c.id, c.type, c.path, v.name, v.summary, i.image, shown.total,
        coalesce(i.detail_phrase, to_jsonb(i.detail)) as detail,
        ${excerpt} as excerpt, i.closes_at <= now() is true as closed,
        to_char(coalesce(i.sort_at, c.published_at) at time zone (select time_zone from shop), 'YYYY-MM-DD') as date,
        coalesce((select price from product_versions where version_id = v.id), ${LOWEST_VARIANT_PRICE})::float8 as price,
        coalesce((select lowest_price from products where id = c.id), ${LOWEST_VARIANT_PRICE})::float8 as "lowestPrice"
      from (${shown}) shown
      join content c using (id) join content_index i on i.content_id = c.id join content_versions v on v.id = c.current_version_id
      order by place`,
  );
  const items = rows.map(({ total: _total, ...row }) => {
    const { info } = definitionOf(row.type);
    return { ...row, typeName: shownName(info), url: urlOf(info.prefix, row.path) };
  });
  return { total: rows[0]?.total ?? 0, items: await translateCards(items, language) };
}

/** Lists one page of the matching content that the viewer may see, of whatever type. */
function listCards({
  where,
  order = BY_DATE,
  viewer,
  language,
  page = 1,
  size = PAGE_SIZE,
}: CardQuery): Promise<Paged<Card>> {
  return loadCards(
    sql`select c.id, row_number() over (order by ${order}) as place, count(*) over ()::int as total
      from content c join content_index i on i.content_id = c.id
      where ${isVisible('c', viewer)} and ${where} order by place limit ${size} offset ${(page - 1) * size}`,
    sql`''`,
    language,
  );
}

/** Loads cards in the order of the ids, each with the text from which search cuts a snippet. */
export async function findCards(
  ids: number[],
  viewer?: Viewer,
  language?: string,
): Promise<(Card & { excerpt: string })[]> {
  const shown = sql`select id, place, 0 as total from unnest(${list(ids, 'int')}) with ordinality given(id, place)
    join content c using (id) where ${isVisible('c', viewer)}`;
  return ids.length > 0 ? (await loadCards(shown, sql`i.excerpt`, language)).items : [];
}

type ListOptions = Pick<CardQuery, 'viewer' | 'language' | 'page' | 'size'>;

export function listOfType(type: string, options: ListOptions = {}): Promise<Paged<Card>> {
  return listCards({ ...options, where: sql`c.type = ${type}` });
}

export function listTagged(slug: string, options: ListOptions = {}): Promise<Paged<Card>> {
  return listCards({
    ...options,
    where: sql`c.id in (select content_id from content_tags join tags on tags.id = tag_id where slug = ${slug})`,
  });
}

/** Lists the content in a category, apart from its products. */
export async function listInCategory(
  categoryId: number,
  { viewer, language }: { viewer?: number; language?: string } = {},
): Promise<Paged<Card>> {
  // An index can answer the two comparisons, but not `<>`.
  const where = sql`(c.type < 'product' or c.type > 'product')
    and (select true from content_categories where content_id = c.id and category_id = ${categoryId})`;
  return cached(['in category', await audienceOf(viewer), categoryId, language], () =>
    listCards({ viewer, language, where }),
  );
}

/** Lists the children of a page or category, in the order that the editor arranged them. */
export async function listChildren(
  type: string,
  parentId: number | null,
  viewer?: Viewer,
  language?: string,
): Promise<Card[]> {
  const where = sql`c.type = ${type} and ${parentId === null ? sql`c.parent_id is null` : sql`c.parent_id = ${parentId}`}`;
  return (await listCards({ where, order: sql`c.position, c.id`, viewer, language, size: 500 })).items;
}

/** Lists the top-level categories that are in the menu or hold a product. Any other is only for posts and the like. */
export async function listShopCategories(viewer?: Viewer, language?: string): Promise<Card[]> {
  const where = sql`c.type = 'category' and c.parent_id is null and (c.in_menu or exists (
    select from content below where below.type = 'category' and starts_with(below.path || '/', c.path || '/')
      and (select true from content_categories join products on products.id = content_id where category_id = below.id limit 1)))`;
  return (await listCards({ where, order: sql`c.position, c.id`, viewer, language, size: 500 })).items;
}

export async function listCategoriesOf(
  contentId: number,
  viewer?: Viewer,
  language?: string,
): Promise<Card[]> {
  const where = sql`c.id in (select category_id from content_categories where content_id = ${contentId})`;
  return (await listCards({ where, order: sql`c.position, c.id`, viewer, language, size: 200 })).items;
}

/** Lists the restricted content that this user may see. */
export function listRestricted(viewer: number, language?: string): Promise<Paged<Card>> {
  return listCards({ viewer, language, where: isRestricted('c') });
}
