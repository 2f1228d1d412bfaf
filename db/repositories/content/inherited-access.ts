import { and, eq, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import type { Database } from '../../client';
import { content, contentVersions } from '../../schema/content';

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
  const parent = alias(content, 'parent');
  const isParentOrRestrictsIt = sql`${content.id} = any(${parent.restrictedBy} || ${parent.id})`;
  const rows = await database
    .select({ name: contentVersions.name })
    .from(parent)
    .innerJoin(content, and(isParentOrRestrictsIt, eq(content.secure, true)))
    .innerJoin(contentVersions, eq(contentVersions.id, content.currentVersionId))
    .where(eq(parent.id, parentId))
    .orderBy(sql`length(${content.path})`);
  return rows.map(({ name }) => name);
}
