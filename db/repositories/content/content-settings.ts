import { and, eq, inArray, ne, sql } from 'drizzle-orm';
import { only, type Database } from '../../client';
import { definitionOf } from '../../content-types/registry';
import { content } from '../../schema/content';
import { contentGroups, groups } from '../../schema/content-features';
import { updateInheritedAccess } from './inherited-access';

/** The settings that are columns of `content`. */
export type ContentSettings = Partial<
  Pick<
    typeof content.$inferSelect,
    'secure' | 'inheritsAccess' | 'commentable' | 'inMenu' | 'latitude' | 'longitude'
  >
>;

/** Updates the settings, and passes any change of access down to the descendants of a page or category. */
export async function updateContentSettings(
  tx: Database,
  id: number,
  settings: ContentSettings,
): Promise<void> {
  const { type } = only(
    await tx.update(content).set(settings).where(eq(content.id, id)).returning({ type: content.type }),
  );
  if (definitionOf(type).info.hierarchical) await updateInheritedAccess(tx);
}

/** Replaces the groups that may see the content. It skips groups that no longer exist, and returns how many it saved. */
export async function replaceAllowedGroups(tx: Database, id: number, groupIds: number[]): Promise<number> {
  await tx.delete(contentGroups).where(eq(contentGroups.contentId, id));
  if (groupIds.length === 0) return 0;
  const rows = tx
    .select({ contentId: sql`${id}::int`.as('content_id'), groupId: groups.id })
    .from(groups)
    .where(inArray(groups.id, groupIds));
  const saved = await tx.insert(contentGroups).select(rows).returning();
  return saved.length;
}

/** Keeps the ids that name a category, in their order. A category cannot be in itself. */
export async function filterCategoryIds(tx: Database, contentId: number, ids: number[]): Promise<number[]> {
  const categories = await tx
    .select({ id: content.id })
    .from(content)
    .where(and(eq(content.type, 'category'), ne(content.id, contentId), inArray(content.id, ids)));
  return ids.filter((id) => categories.some((category) => category.id === id));
}
