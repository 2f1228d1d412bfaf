import { sql, type SQL } from 'drizzle-orm';
import { db, only, query } from '../../client';
import { groupIdsOf } from '../customers/membership';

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

/** The one rule for who may see content. Pages, lists, search, feeds, the API, baskets and files all use it. */
export function isVisible(table = 'content', viewer?: Viewer): SQL {
  const row = sql.identifier(table);
  if (viewer === undefined) return sql`(${isPublished(table)} and not ${row}.secure)`;
  return sql`(${isPublished(table)} and (not ${row}.secure or ${isStaff(viewer)} or ((${viewer})::int is not null and (
    not exists (select from content_groups where content_id = ${row}.id)
    or exists (select from content_groups where content_id = ${row}.id and group_id in ${groupIdsOf(viewer)})))))`;
}

/** A name that two viewers share only if `isVisible` gives them the same content, for keeping what they are shown. */
export async function audienceOf(viewer?: number): Promise<string> {
  if (viewer === undefined) return 'visitors';
  const statement = sql`select case when ${isStaff(viewer)} then 'staff'
    else array(select distinct group_id from ${groupIdsOf(viewer)} own order by 1)::text end as name`;
  return only(await query<{ name: string }>(db(), statement)).name;
}
