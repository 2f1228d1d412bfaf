import { isDeepStrictEqual } from 'node:util';
import { and, eq, inArray, isNull, sql, type SQL } from 'drizzle-orm';
import type { Author } from '@/domain/access/actor';
import { mergeGiven, type GivenTranslations } from '@/domain/content/given-translations';
import type { Translations } from '@/domain/languages/translations';
import { lookup } from '@/domain/shared/lookup';
import { list, type Database } from '../../client';
import type { ContentDefinition, ExtensionTable } from '../../content-types/definition';
import { insertRows, upsertRows } from '../../rows';
import { content } from '../../schema/content';
import { formerUrls, groups } from '../../schema/content-features';
import { addContent, type NewContent } from './add-content';
import { addVersions } from './add-versions';
import { replaceAllowedGroups } from './content-settings';
import { indexContent } from './index-content';
import { updateInheritedAccess } from './inherited-access';
import { readContent, type Content } from './read-content';

export interface ContentInput<Table extends ExtensionTable> extends Omit<NewContent<Table>, 'translations'> {
  /** Laid over those that it has. The caller then indexes their paths, with `saveTranslatedPaths`. */
  translations?: GivenTranslations;
  /** The names of the groups that may see it. An empty list means anyone signed in. If this is absent, access is unchanged. */
  restrictedTo?: string[];
  /** Whether it inherits the restrictions of its ancestors. If this is absent, the setting is unchanged. */
  inheritsAccess?: boolean;
  formerUrls?: string[];
}

/** Adds redirects. A URL that already redirects keeps its destination. */
export async function addFormerUrls(tx: Database, rows: (typeof formerUrls.$inferInsert)[]): Promise<void> {
  if (rows.length > 0) await tx.execute(sql`${insertRows(formerUrls, rows)} on conflict do nothing`);
}

/** Makes content secure, for the groups with these names. It creates any group that the shop lacks. */
async function restrictToGroups(tx: Database, id: number, names: string[]): Promise<void> {
  await tx.update(content).set({ secure: true }).where(eq(content.id, id));
  if (names.length > 0)
    await tx
      .insert(groups)
      .values(names.map((name) => ({ name })))
      .onConflictDoNothing();
  const named = await tx
    .select({ id: groups.id })
    .from(groups)
    .where(
      inArray(
        sql`lower(${groups.name})`,
        names.map((name) => sql`lower(${name})`),
      ),
    );
  await replaceAllowedGroups(
    tx,
    id,
    named.map((group) => group.id),
  );
}

function isAtPaths(items: { path: string }[]): SQL {
  return sql`${content.path} = any(${list(
    items.map(({ path }) => path),
    'text',
  )})`;
}

function mergeTranslations<Table extends ExtensionTable>(
  { info }: ContentDefinition<Table>,
  { fields, own, translations }: ContentInput<Table>,
  stored: Translations = {},
): Translations {
  return mergeGiven(info, { ...fields, ...own }, stored, translations);
}

/** Updates content that exists, and returns the ids of that which got a new version. */
async function updateContent<Table extends ExtensionTable>(
  tx: Database,
  definition: ContentDefinition<Table>,
  items: ContentInput<Table>[],
  storedAt: (path: string) => Content<Table>,
  author?: Author,
): Promise<number[]> {
  if (items.length === 0) return [];
  const { type } = definition.info;
  const rows = items.map(({ path, active, inMenu, position }) => ({
    type,
    path,
    active,
    inMenu,
    position,
    deletedAt: null,
  }));
  await tx.execute(upsertRows(content, ['type', 'path'], rows));
  await tx
    .update(content)
    .set({ publishedAt: sql`now()` })
    .where(
      and(eq(content.type, type), isAtPaths(items), eq(content.active, true), isNull(content.publishedAt)),
    );

  const versions = items.flatMap((item) => {
    const stored = storedAt(item.path);
    const { fields, own } = item;
    const translations = mergeTranslations(definition, item, stored.translations);
    // A trip through JSON drops undefined properties, as storing the values would.
    const isSame = isDeepStrictEqual(
      [stored.fields, stored.own, stored.translations],
      JSON.parse(JSON.stringify([fields, own, translations])),
    );
    return isSame ? [] : { contentId: stored.id, fields, own, translations };
  });
  await addVersions(tx, definition, versions, author);
  return versions.map(({ contentId }) => contentId);
}

/** Creates or updates content by path, making a version only where a field differs. Returns a function from path to id. */
export async function saveContent<Table extends ExtensionTable>(
  tx: Database,
  definition: ContentDefinition<Table>,
  items: ContentInput<Table>[],
  author?: Author,
): Promise<(path: string) => number> {
  const { idOf, changedIds } = await writeContent(tx, definition, items, author);
  await indexContent(tx, definition, changedIds);
  return idOf;
}

/**
 * `saveContent`, for a caller that has more to write before it indexes the content. `keptIds` is the content that was there
 * already, and not in the bin.
 */
export async function writeContent<Table extends ExtensionTable>(
  tx: Database,
  definition: ContentDefinition<Table>,
  items: ContentInput<Table>[],
  author?: Author,
): Promise<{ idOf: (path: string) => number; changedIds: number[]; keptIds: number[] }> {
  const stored = new Map((await readContent(tx, definition, isAtPaths(items))).map((row) => [row.path, row]));
  const existing = items.filter(({ path }) => stored.has(path));
  const updatedIds = await updateContent(tx, definition, existing, lookup(stored), author);
  const added = await addContent(
    tx,
    definition,
    items
      .filter(({ path }) => !stored.has(path))
      .map((item) => ({ ...item, translations: mergeTranslations(definition, item) })),
    author,
  );
  const idOf = lookup([...added, ...[...stored].map(([path, { id }]): [string, number] => [path, id])]);

  for (const { path, restrictedTo, inheritsAccess } of items) {
    if (restrictedTo) await restrictToGroups(tx, idOf(path), restrictedTo);
    if (inheritsAccess !== undefined)
      await tx
        .update(content)
        .set({ inheritsAccess })
        .where(eq(content.id, idOf(path)));
  }

  await addFormerUrls(
    tx,
    items.flatMap(({ path, formerUrls: urls = [] }) => urls.map((url) => ({ url, contentId: idOf(path) }))),
  );

  const keptIds = [...stored.values()].filter(({ deletedAt }) => !deletedAt).map(({ id }) => id);
  return { idOf, keptIds, changedIds: [...updatedIds, ...added.map(([, id]) => id)] };
}

/** Makes each page and category the child of the one whose path comes before its last slash, and passes restrictions down. */
export async function linkParents(tx: Database): Promise<void> {
  await tx.execute(sql`
    update content child set parent_id = parent.id from content parent
    where child.type in ('page', 'category') and child.path like '%/%'
      and parent.type = child.type and parent.path = regexp_replace(child.path, '/[^/]*$', '')
      and child.parent_id is distinct from parent.id`);
  await updateInheritedAccess(tx);
}
