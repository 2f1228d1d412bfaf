import { sql, type SQL } from 'drizzle-orm';
import { db, only, query } from '../../client';
import { groupIdsOf } from '../accounts/membership';

/** The id of the user who is looking, or SQL that gives it. Nothing for a visitor. */
export type Viewer = number | SQL | undefined;

/** Whether a row of `content` is published at all. `table` is the name that a statement gives it. */
export function isPublished(table = 'content'): SQL {
  const row = sql.identifier(table);
  return sql`(${row}.active and ${row}.deleted_at is null and ${row}.type in (select reference from content_types where enabled))`;
}

export function isStaff(viewer: Viewer): SQL {
  return sql`exists (select from users where users.id = ${viewer ?? 0} and role <> 'customer')`;
}

/** Whether a row of `content` is closed to visitors, by its own setting or by that of a page above it. */
export function isRestricted(table = 'content'): SQL {
  const row = sql.identifier(table);
  return sql`(${row}.secure or ${row}.restricted_by <> '{}')`;
}

/** The one rule for who may see content. Pages, lists, search, feeds, the API, baskets and files all use it. */
export function isVisible(table = 'content', viewer?: Viewer): SQL {
  const row = sql.identifier(table);
  if (viewer === undefined) return sql`(${isPublished(table)} and not ${isRestricted(table)})`;
  // The row and each page that restricts it may name groups. The viewer must be in one group of each.
  const isShutOut = sql`exists (
    select from content_groups wanted where wanted.content_id = any(${row}.restricted_by || ${row}.id) and not exists (
      select from content_groups held where held.content_id = wanted.content_id and held.group_id in ${groupIdsOf(viewer)}))`;
  return sql`(${isPublished(table)} and (not ${isRestricted(table)} or ${isStaff(viewer)}
    or ((${viewer})::int is not null and not ${isShutOut})))`;
}

/** A name that two viewers share only if `isVisible` gives them the same content, for keeping what they are shown. */
export async function audienceOf(viewer?: number): Promise<string> {
  if (viewer === undefined) return 'visitors';
  const statement = sql`select case when ${isStaff(viewer)} then 'staff'
    else array(select distinct group_id from ${groupIdsOf(viewer)} own order by 1)::text end as name`;
  return only(await query<{ name: string }>(db(), statement)).name;
}
