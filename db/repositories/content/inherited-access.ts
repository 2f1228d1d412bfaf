import { sql } from 'drizzle-orm';
import { query, type Database } from '../../client';

/**
 * Works out `restricted_by` for every page and category. Call it after changing the access or the parent of one.
 * It is stored so that `isVisible`, which is in nearly every statement, need not walk the tree.
 */
export async function updateInheritedAccess(tx: Database): Promise<void> {
  await tx.execute(sql`
    with recursive tree as (
      select id, secure, '{}'::int[] as restricted_by from content where parent_id is null and type in ('page', 'category')
      union all
      select child.id, child.secure, case when not child.inherits_access then '{}'
        when tree.secure then tree.restricted_by || tree.id else tree.restricted_by end
      from tree join content child on child.parent_id = tree.id
    )
    update content set restricted_by = tree.restricted_by from tree
    where content.id = tree.id and content.restricted_by <> tree.restricted_by`);
}

/** The names of the pages whose restrictions a child of this parent would inherit, from the top down. */
export async function listRestrictingPages(database: Database, parentId: number): Promise<string[]> {
  const rows = await query<{ name: string }>(
    database,
    sql`select v.name from content parent
      join content above on above.id = any(parent.restricted_by || parent.id) and above.secure
      join content_versions v on v.id = above.current_version_id
      where parent.id = ${parentId} order by length(above.path)`,
  );
  return rows.map(({ name }) => name);
}
