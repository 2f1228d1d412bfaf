import { eq, sql } from 'drizzle-orm';
import { list, only, query, type Database } from '@/db/client';
import type { ContentDefinition } from '@/db/content-types/definition';
import { definitionOf } from '@/db/content-types/registry';
import { logChanges } from '@/db/repositories/catalogue/change-log';
import { saveMemberships } from '@/db/repositories/catalogue/save-categories';
import { watchProducts } from '@/db/repositories/catalogue/watch-products';
import { hasDraftedVersion, type Document } from '@/db/repositories/content/documents';
import { indexContent } from '@/db/repositories/content/index-content';
import { updateInheritedAccess } from '@/db/repositories/content/inherited-access';
import { toItem } from '@/db/repositories/content/items';
import { changeAddress, freePath } from '@/db/repositories/content/paths';
import { readContent } from '@/db/repositories/content/read-content';
import { publishVersions } from '@/db/repositories/content/save-content';
import { saveTags } from '@/db/repositories/content/tags';
import { syncVariant } from '@/db/repositories/orders/sales';
import { reviewPrices } from '@/db/repositories/pricing/check-prices';
import { saveListingPrices } from '@/db/repositories/pricing/listing-prices';
import { getShop } from '@/db/repositories/settings/settings';
import { content, type VersionFields } from '@/db/schema/content';
import { access, leadFields, pickValues, searchEngineFields, type Values } from '@/domain/content/fields';
import { parentPath, slugify } from '@/domain/shared/paths';
import { fail, type Failure } from '@/domain/shared/result';

/** Appends a version with these values and makes it the current one. */
export async function addVersion(
  tx: Database,
  definition: ContentDefinition,
  contentId: number,
  values: Values,
  userId?: number,
): Promise<void> {
  const fields = pickValues([...leadFields, ...searchEngineFields], values) as VersionFields;
  await publishVersions(
    tx,
    definition,
    [{ contentId, fields, own: pickValues(definition.info.fields, values) }],
    userId,
  );
}

/** Makes a new version if asked, and brings all that is derived from the current one up to date. */
export async function settleVersion(
  tx: Database,
  definition: ContentDefinition,
  id: number,
  values: Values | undefined,
  userId?: number,
): Promise<Failure | undefined> {
  const outcome = definition.info.type === 'product' ? await watchProducts(tx, [id]) : undefined;
  if (values) await addVersion(tx, definition, id, values, userId);
  await indexContent(tx, definition, [id]);
  if (!outcome)
    return syncVariant(
      tx,
      toItem(only(await readContent(tx, definition, eq(content.id, id))), await getShop(tx)),
    );

  const { earlier, products, changes } = await outcome();
  const reviewed = await reviewPrices(tx, { earlier, products });
  if (!reviewed.ok) return reviewed;
  await saveListingPrices(tx, products);
  if (userId) await logChanges(tx, changes, userId);
  return undefined;
}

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

async function wantedPath(tx: Database, { row, live, values }: Document): Promise<string> {
  const under = (slug: string): string => slug && [parentPath(row.path), slug].filter(Boolean).join('/');
  if (values.slug) return values.slug === live.slug ? row.path : under(slugify(String(values.slug)));
  const made = under(slugify(String(values.name).slice(0, 80)));
  return made ? freePath(tx, row.type, made, row.id) : row.path;
}

/** Makes a document's draft its current state. It makes a version only if a versioned field differs. */
export async function commitDocument(
  tx: Database,
  document: Document,
  userId?: number,
): Promise<Failure | undefined> {
  const { row, definition, values } = document;
  return (
    (await changeAddress(tx, row, { type: row.type, path: await wantedPath(tx, document) })) ??
    (await saveSettings(tx, row.id, values)) ??
    (await settleVersion(tx, definition, row.id, hasDraftedVersion(document) ? values : undefined, userId))
  );
}
