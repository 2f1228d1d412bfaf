import { and, desc, eq, sql } from 'drizzle-orm';
import { lookup } from '@/domain/shared/lookup';
import { slugify } from '@/domain/shared/paths';
import { json, type Database } from '../../client';
import { categoryType } from '../../content-types/category';
import { isAnyOf, upsertRows } from '../../rows';
import { content, contentCategories, contentVersions } from '../../schema/content';
import { linkParents, saveContent } from '../content/save-content';
import { toVersionFields } from './content-fields';

interface NewCategory {
  path: string;
  name: string;
  summary?: string;
}

/** Creates any of these categories that are missing. Returns a function that finds any category's id by its path. */
export async function addCategories(
  tx: Database,
  wanted: NewCategory[],
  inMenu: boolean,
): Promise<(path: string) => number> {
  const rows = await tx
    .select({ path: content.path, id: content.id })
    .from(content)
    .where(eq(content.type, 'category'));
  const known = new Map(rows.map(({ path, id }) => [path, id]));
  const missing = [
    ...new Map(wanted.filter(({ path }) => !known.has(path)).map((each) => [each.path, each])).values(),
  ];
  if (missing.length === 0) return lookup(known);
  const created = await saveContent(
    tx,
    categoryType,
    missing.map(({ path, name, summary }, index) => ({
      path,
      active: true,
      inMenu,
      position: known.size + index,
      fields: toVersionFields({ name, summary }),
      own: { image: null },
    })),
  );
  await linkParents(tx);
  return (path) => known.get(path) ?? created(path);
}

/** The categories that a reference such as "Gifts > Mugs" names, from the top down. */
function lineageOf(reference: string): NewCategory[] {
  const names = reference.split(' > ').filter(slugify);
  return names.map((name, index) => ({
    name,
    path: names
      .slice(0, index + 1)
      .map(slugify)
      .join('/'),
  }));
}

/** Finds categories by path or name, and creates any that are missing. */
export async function resolveCategories(
  tx: Database,
  references: string[],
): Promise<(reference: string) => number> {
  // When two categories have the same name, the map below keeps the last row, which is the first in the menu.
  const known = await tx
    .select({ path: content.path, name: contentVersions.name })
    .from(content)
    .innerJoin(contentVersions, eq(contentVersions.id, content.currentVersionId))
    .where(eq(content.type, 'category'))
    .orderBy(desc(content.position), desc(content.id));
  const paths = new Set(known.map(({ path }) => path));
  const byName = new Map(known.map(({ name, path }) => [name.toLowerCase(), path]));
  const find = (reference: string): string | undefined =>
    [reference, slugify(reference)].find((path) => paths.has(path)) ?? byName.get(reference.toLowerCase());

  const distinct = [...new Set(references)];
  const idOf = await addCategories(
    tx,
    distinct.filter((reference) => !find(reference)).flatMap(lineageOf),
    true,
  );
  return lookup(
    distinct.map((reference) => [
      reference,
      idOf(find(reference) ?? lineageOf(reference).at(-1)?.path ?? ''),
    ]),
  );
}

/** How an exported file refers to a category: by name if the name makes its path, and otherwise by path. */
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
  const { contentId, categoryId } = contentCategories;
  const contentIds = members.map((member) => member.contentId);
  const keptPairs = json(rows.map((row) => `${row.contentId} ${row.categoryId}`));
  const isNotKept = sql`${contentId} || ' ' || ${categoryId} not in (select jsonb_array_elements_text(${keptPairs}))`;
  await tx.delete(contentCategories).where(and(isAnyOf(contentId, contentIds), isNotKept));
}
