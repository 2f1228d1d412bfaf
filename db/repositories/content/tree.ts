import { and, eq, isNull, notInArray, sql, type SQL } from 'drizzle-orm';
import type { TreeNode } from '@/domain/content/tree';
import { builtOnce } from '../../built-once';
import { json, type Database } from '../../client';
import { content, contentVersions } from '../../schema/content';
import { isRestricted } from './visibility';

/** Where a piece of content is: enough to build its URL. */
export type ContentLocation = Pick<typeof content.$inferSelect, 'id' | 'type' | 'path'>;

/** A subquery for the ids of a piece of content and all of its descendants. */
export function branchOf(id: number): SQL {
  return sql`(with recursive branch as (
    select ${id}::int as id union all select child.id from content child join branch on child.parent_id = branch.id) select id from branch)`;
}

const selectTree = builtOnce((database) => {
  const hasRestrictedParent = sql`exists (select from content parent where parent.id = ${content.parentId} and ${isRestricted('parent')})`;
  return database
    .select({
      id: content.id,
      parentId: content.parentId,
      path: content.path,
      name: contentVersions.name,
      active: content.active,
      inMenu: content.inMenu,
      restricted: sql<boolean>`${isRestricted()}`,
      exempt: sql<boolean>`not ${content.inheritsAccess} and ${hasRestrictedParent}`,
    })
    .from(content)
    .innerJoin(contentVersions, eq(contentVersions.id, content.currentVersionId))
    .where(and(eq(content.type, sql.placeholder('type')), isNull(content.deletedAt)))
    .orderBy(content.position, content.id)
    .prepare('tree');
});

/** Lists the pages or the categories that are not in the bin, with siblings in their order. */
export function listTree(type: string): Promise<TreeNode[]> {
  return selectTree().execute({ type });
}

function selectLocations(tx: Database, where: SQL | undefined): Promise<ContentLocation[]> {
  return tx
    .select({ id: content.id, type: content.type, path: content.path })
    .from(content)
    .where(where)
    .orderBy(content.position, content.id);
}

/** Content can be moved among others of its type that are not in the bin, but not into its own branch. */
function isMoveTargetFor({ id, type }: ContentLocation): SQL | undefined {
  return and(eq(content.type, type), isNull(content.deletedAt), notInArray(content.id, branchOf(id)));
}

export async function findLocation(
  tx: Database,
  type: string,
  id: number,
): Promise<ContentLocation | undefined> {
  const [location] = await selectLocations(tx, and(eq(content.type, type), eq(content.id, id)));
  return location;
}

/** Finds the parent, if the content may be moved under it. */
export async function findNewParent(
  tx: Database,
  moved: ContentLocation,
  parentId: number,
): Promise<ContentLocation | undefined> {
  const [parent] = await selectLocations(tx, and(isMoveTargetFor(moved), eq(content.id, parentId)));
  return parent;
}

/** Lists, in order, the siblings that the content would have under this parent. */
export function listNewSiblings(
  tx: Database,
  moved: ContentLocation,
  parentId: number | null,
): Promise<ContentLocation[]> {
  const isChild = parentId === null ? isNull(content.parentId) : eq(content.parentId, parentId);
  return selectLocations(tx, and(isMoveTargetFor(moved), isChild));
}

/** Puts these pieces of content under the parent, in this order. */
export async function setChildren(tx: Database, parentId: number | null, ids: number[]): Promise<void> {
  const positions = ids.map((id, position) => ({ id, position }));
  await tx
    .update(content)
    .set({ parentId, position: sql`placed.position` })
    .from(sql`jsonb_to_recordset(${json(positions)}) as placed(id int, position int)`)
    .where(eq(content.id, sql`placed.id`));
}

/** Children that are in the bin count too. */
export async function hasChildren(tx: Database, id: number): Promise<boolean> {
  return (await tx.$count(content, eq(content.parentId, id))) > 0;
}

/** Takes content away from its parent, and from the restrictions that it inherited. */
export async function detachFromParent(tx: Database, id: number): Promise<void> {
  await tx
    .update(content)
    .set({ parentId: null, inheritsAccess: true, restrictedBy: [] })
    .where(eq(content.id, id));
}
