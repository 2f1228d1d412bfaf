import { sql, type SQL } from 'drizzle-orm';
import { db, only, query } from '../../client';
import { holds } from '../access/holds';
import { groupIdsOf } from '../accounts/membership';

/** The id of the user who is looking, or SQL that gives it. It is undefined for a visitor. */
export type Viewer = number | SQL | undefined;

/** Whether a row of `content` is published at all. `table` is the table's alias in the statement. */
export function isPublished(table = 'content'): SQL {
  const row = sql.identifier(table);
  return sql`(${row}.active and ${row}.deleted_at is null and ${row}.type in (select reference from content_types where enabled))`;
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
  const lacksGroup = sql`exists (
    select from content_groups required where required.content_id = any(${row}.restricted_by || ${row}.id) and not exists (
      select from content_groups held where held.content_id = required.content_id and held.group_id in ${groupIdsOf(viewer)}))`;
  return sql`(${isPublished(table)} and (not ${isRestricted(table)} or ${holds(viewer, 'content:read')}
    or ((${viewer})::int is not null and not ${lacksGroup})))`;
}

/**
 * A query for the ids of the content that `isVisible` hides from the viewer. Most content is public, so leaving these out
 * of a long list is far quicker than testing each of its rows. The other conditions only find the rows worth testing.
 */
export function hiddenIds(viewer?: Viewer): SQL {
  return sql`select c.id from content c
      where (not c.active or c.deleted_at is not null or ${isRestricted('c')}) and ${isVisible('c', viewer)} is not true
    union all select unnest(array(select id from content where type = reference)) from content_types where not enabled`;
}

/** A cache key for the viewer. Two viewers have the same key only if `isVisible` shows them the same content. */
export async function audienceOf(viewer?: number): Promise<string> {
  if (viewer === undefined) return 'visitors';
  const statement = sql`select case when ${holds(viewer, 'content:read')} then 'staff'
    else array(select distinct group_id from ${groupIdsOf(viewer)} own order by 1)::text end as name`;
  return only(await query<{ name: string }>(db(), statement)).name;
}
