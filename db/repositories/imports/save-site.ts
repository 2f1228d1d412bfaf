import { and, eq, sql } from 'drizzle-orm';
import type { Entry, Site } from '@/domain/imports/site';
import { batchesOf } from '@/domain/shared/batches';
import { json, type Database } from '../../client';
import { postType } from '../../content-types/article';
import type { ContentDefinition } from '../../content-types/definition';
import { pageType } from '../../content-types/page';
import { content } from '../../schema/content';
import { toVersionFields } from '../catalogue/content-fields';
import { addCategories, saveMemberships } from '../catalogue/save-categories';
import { writeDraft } from '../content/documents';
import { indexContent } from '../content/index-content';
import { addFormerUrls, linkParents, saveContent } from '../content/save-content';
import { queuePublishing } from '../content/schedule';
import { saveTags } from '../content/tags';

const BATCH_SIZE = 200;

async function saveEntries(
  tx: Database,
  definition: ContentDefinition,
  entries: Entry[],
  categoryIdOf: (path: string) => number,
): Promise<void> {
  // The file does not say which pages are in the menu, so an editor's choice is kept.
  const outOfMenu = await tx
    .select({ path: content.path })
    .from(content)
    .where(and(eq(content.type, 'page'), eq(content.inMenu, false)));
  const idOf = await saveContent(
    tx,
    definition,
    entries.map(({ type, path, active, position, formerUrls, image = null, author, ...entry }) => ({
      path,
      active,
      position,
      formerUrls,
      inMenu: type === 'page' && !outOfMenu.some((page) => page.path === path),
      fields: toVersionFields(entry),
      own: type === 'page' ? { image } : { image, author },
    })),
  );
  const saved = entries.map((entry) => ({ ...entry, contentId: idOf(entry.path) }));
  await saveTags(tx, saved);
  await saveMemberships(
    tx,
    saved.map(({ contentId, categories }) => ({ contentId, categoryIds: categories.map(categoryIdOf) })),
  );

  const facts = saved.map(({ contentId, commentable, active, date }) => ({
    id: contentId,
    commentable,
    published: active ? date : null,
  }));
  await tx.execute(sql`
    update content set commentable = given.commentable, published_at = coalesce(published, published_at)
    from jsonb_to_recordset(${json(facts)}) as given(id int, commentable boolean, published timestamptz) where content.id = given.id`);
  const comments = saved.flatMap(({ contentId, comments }) =>
    comments.map((comment) => ({ ...comment, contentId })),
  );
  await tx.execute(sql`
    insert into comments (content_id, name, body, approved, created_at)
    select * from jsonb_to_recordset(${json(comments)}) as given("contentId" int, name text, body text, approved boolean, "createdAt" timestamptz)
    where not exists (select from comments c where c.content_id = "contentId" and c.name = given.name and c.created_at = "createdAt")`);
  for (const { contentId, active, date } of saved) {
    if (active || !date || new Date(date) <= new Date()) continue;
    await writeDraft(tx, contentId, undefined, { publishAt: new Date(date) });
    await queuePublishing(tx, contentId, new Date(date));
  }
  await indexContent(
    tx,
    definition,
    saved.map(({ contentId }) => contentId),
  );
}

/**
 * Saves another site's pages and posts, matching them by path. The site's categories are kept out of the shop's
 * menu.
 */
export async function saveSite(tx: Database, { categories, entries }: Site): Promise<void> {
  const categoryIdOf = await addCategories(tx, categories, false);
  await addFormerUrls(
    tx,
    categories.flatMap(({ path, formerUrls }) =>
      formerUrls.map((url) => ({ url, contentId: categoryIdOf(path) })),
    ),
  );
  for (const definition of [pageType, postType] as ContentDefinition[]) {
    const entriesOfType = entries.filter(({ type }) => type === definition.info.type);
    for (const batch of batchesOf(entriesOfType, BATCH_SIZE))
      await saveEntries(tx, definition, batch, categoryIdOf);
  }
  await linkParents(tx);
}
