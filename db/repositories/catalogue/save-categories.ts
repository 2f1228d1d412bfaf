import { sql } from 'drizzle-orm';
import { slugify } from '@/domain/content/paths';
import { lookup } from '@/domain/lookup';
import { json, list, type Database } from '../../client';
import { categoryType } from '../../content-types/category';
import { upsertRows } from '../../rows';
import { contentCategories } from '../../schema/content';
import { readContent } from '../content/read-content';
import { saveContent } from '../content/save-content';
import { toVersionFields } from './content-fields';

/** Finds categories by path or name, and creates those that the shop lacks. */
export async function resolveCategories(
  tx: Database,
  references: string[],
): Promise<(reference: string) => number> {
  const known = await readContent(tx, categoryType);
  const byPath = new Map(known.map(({ path, id }) => [path, id]));
  const byName = new Map(known.toReversed().map(({ fields, id }) => [fields.name.toLowerCase(), id]));
  const find = (reference: string): number | undefined =>
    byPath.get(reference) ?? byPath.get(slugify(reference)) ?? byName.get(reference.toLowerCase());

  const distinct = [...new Set(references)];
  const missing = new Map(distinct.filter((name) => !find(name)).map((name) => [slugify(name), name]));
  const created = await saveContent(
    tx,
    categoryType,
    [...missing].map(([path, name], index) => ({
      path,
      active: true,
      inMenu: true,
      position: known.length + index,
      fields: toVersionFields({ name }),
      own: { image: null },
    })),
  );
  return lookup(distinct.map((reference) => [reference, find(reference) ?? created(slugify(reference))]));
}

/** How a file names a category: by its name where that leads back to it, otherwise by its path. */
export function categoryReference({ name, path }: { name: string; path: string }): string {
  return slugify(name) === path ? name : path;
}

/** Puts each piece of content in exactly these categories. */
export async function saveMemberships(
  tx: Database,
  members: { contentId: number; categoryIds: number[] }[],
): Promise<void> {
  const rows = members.flatMap(({ contentId, categoryIds }) =>
    [...new Set(categoryIds)].map((categoryId, position) => ({ contentId, categoryId, position })),
  );
  if (rows.length > 0) await tx.execute(upsertRows(contentCategories, ['contentId', 'categoryId'], rows));
  await tx.execute(sql`
    delete from content_categories
    where content_id = any(${list(
      members.map(({ contentId }) => contentId),
      'int',
    )})
      and content_id || ' ' || category_id not in (
        select jsonb_array_elements_text(${json(rows.map((row) => `${row.contentId} ${row.categoryId}`))}))`);
}
