import { sql, type SQL } from 'drizzle-orm';
import type { Paged } from '@/domain/content/item';
import type { Image } from '@/domain/shared/field-schemas';
import { db, list, query } from '../../client';
import { foldedHasText, hasText } from '../../match-text';
import { countAhead } from '../../rows';
import { isRestricted } from '../content/visibility';
import { stockLeft } from '../products/stock-left';

const hasDraft = sql`coalesce(d.changes <> '{}', false)`;

const states = {
  all: sql`c.deleted_at is null`,
  published: sql`c.deleted_at is null and c.active`,
  drafts: sql`c.deleted_at is null and (not c.active or ${hasDraft})`,
  scheduled: sql`c.deleted_at is null and d.publish_at is not null`,
  restricted: sql`c.deleted_at is null and ${isRestricted('c')}`,
  bin: sql`c.deleted_at is not null`,
} satisfies Record<string, SQL>;

export type ListState = keyof typeof states;

export const listStates = Object.keys(states) as ListState[];

export interface DocumentRow {
  id: number;
  path: string;
  name: string;
  image: Image | null;
  active: boolean;
  secure: boolean;
  deleted: boolean;
  hasDraft: boolean;
  scheduled: boolean;
  price: number | null;
  stock: number | null;
  updatedAt: string;
}

interface DocumentQuery {
  type: string;
  state: ListState;
  search: string;
  categoryId?: number;
  page: number;
  size: number;
}

/** Both sides of the `or` are conditions on `content_index`, so that PostgreSQL can use an index for each. */
function matchesText(type: string, search: string): SQL {
  return sql`(${foldedHasText(sql`i.folded`, search)} or i.content_id = any(array(
    select id from content where type = ${type} and path = ${search.trim().toLowerCase()}
    union all select content_id from content_drafts where ${hasText(sql`changes ->> 'name'`, search)})))`;
}

/** Lists content of one type for the admin, most recently changed first. */
export async function listDocuments({
  type,
  state,
  search,
  categoryId,
  page,
  size,
}: DocumentQuery): Promise<Paged<DocumentRow>> {
  const matches = sql`from content c
    join content_index i on i.content_id = c.id left join content_drafts d on d.content_id = c.id
    where c.type = ${type} and ${states[state]}
      ${search.trim() ? sql`and ${matchesText(type, search)}` : sql``}
      ${categoryId ? sql`and c.id in (select content_id from content_categories where category_id = ${categoryId})` : sql``}`;
  const items = await query<DocumentRow>(
    db(),
    sql`select shown.*, coalesce(nullif(draft_name, ''), v.name) as name, to_json(greatest(v.created_at, drafted)) as "updatedAt",
        coalesce((select lowest_price from products where id = shown.id), counted.price)::float8 as price, counted.stock
      from (
        select c.id, c.path, c.current_version_id, i.image, c.active, ${isRestricted('c')} as secure, c.deleted_at is not null as deleted,
          ${hasDraft} as "hasDraft", d.publish_at is not null as scheduled, d.updated_at as drafted, d.changes ->> 'name' as draft_name
        ${matches} order by c.current_version_id desc limit ${size} offset ${(page - 1) * size}
      ) shown join content_versions v on v.id = current_version_id, lateral (
        select min(price) as price, case when every(stock is not null) then sum(${stockLeft('variants')})::float8 end as stock
        from variants where product_id = shown.id and retired_at is null
      ) counted order by current_version_id desc`,
  );
  return { total: await countAhead(matches, page, size), items };
}

export interface DocumentFilter {
  types: string[];
  /** Without one, content in the bin passes too. */
  state?: ListState;
  path?: string;
}

/** Whether the content with this id passes a filter. */
export function passesFilter(id: SQL, { types, state, path }: DocumentFilter): SQL {
  return sql`exists (select from content c left join content_drafts d on d.content_id = c.id
    where c.id = ${id} and c.type = any(${list(types, 'text')}) and ${state ? states[state] : sql`true`}
      and ${path === undefined ? sql`true` : sql`c.path = ${path}`})`;
}
