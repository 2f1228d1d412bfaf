import { eq, sql } from 'drizzle-orm';
import { list, query, type Database } from '@/db/client';
import { definitionOf } from '@/db/content-types/registry';
import { saveMemberships } from '@/db/repositories/catalogue/save-categories';
import { updateInheritedAccess } from '@/db/repositories/content/inherited-access';
import { saveTags } from '@/db/repositories/content/tags';
import { content } from '@/db/schema/content';
import { access, type Values } from '@/domain/content/fields';
import { fail, type Failure } from '@/domain/shared/result';

export async function saveSettings(tx: Database, id: number, values: Values): Promise<Failure | undefined> {
  const { inheritsAccess, commentable, inMenu, latitude, longitude } = values as Partial<
    typeof content.$inferSelect
  >;
  const [saved] = await tx
    .update(content)
    .set({
      secure: values.access !== access.everyone,
      inheritsAccess,
      commentable,
      inMenu,
      latitude,
      longitude,
    })
    .where(eq(content.id, id))
    .returning({ type: content.type });
  if (saved && definitionOf(saved.type).info.hierarchical) await updateInheritedAccess(tx);

  await tx.execute(sql`delete from content_groups where content_id = ${id}`);
  if (values.access === access.groups) {
    const wanted = list(values.groupIds as number[], 'int');
    const kept = await query(
      tx,
      sql`insert into content_groups (content_id, group_id) select ${id}, id from groups where id = any(${wanted}) returning 1`,
    );
    // With no group left, it would be open to everyone who is signed in.
    if (kept.length === 0) return fail('invalid', 'Choose at least one group.', 'groupIds');
  }

  const categoryIds = values.categoryIds as number[];
  const known = await query<{ id: number }>(
    tx,
    sql`select id from content where type = 'category' and id <> ${id} and id = any(${list(categoryIds, 'int')})`,
  );
  await saveMemberships(tx, [
    { contentId: id, categoryIds: categoryIds.filter((wanted) => known.some((row) => row.id === wanted)) },
  ]);
  await saveTags(tx, [{ contentId: id, tags: values.tags as string[] }]);
  return undefined;
}
