import { isDeepStrictEqual } from 'node:util';
import { and, eq, inArray, isNull, sql } from 'drizzle-orm';
import type { Author } from '@/domain/access/actor';
import { lookup } from '@/domain/shared/lookup';
import { list, type Database } from '../../client';
import type { ContentDefinition, ExtensionTable, OwnFields } from '../../content-types/definition';
import { insertRows, upsertRows } from '../../rows';
import { content, type VersionFields } from '../../schema/content';
import { formerUrls, groups } from '../../schema/content-features';
import { addVersions } from './add-versions';
import { replaceAllowedGroups } from './content-settings';
import { indexContent } from './index-content';
import { updateInheritedAccess } from './inherited-access';
import { readContent } from './read-content';

export interface ContentInput<Table extends ExtensionTable> {
  path: string;
  active: boolean;
  inMenu: boolean;
  position: number;
  /** The names of the groups that may see it. An empty list means anyone signed in. If this is absent, access is unchanged. */
  restrictedTo?: string[];
  /** Whether it inherits the restrictions of its ancestors. If this is absent, the setting is unchanged. */
  inheritsAccess?: boolean;
  formerUrls?: string[];
  fields: VersionFields;
  own: OwnFields<Table>;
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

/** Creates or updates content by path, making a version only where a field differs. Returns a function from path to id. */
export async function saveContent<Table extends ExtensionTable>(
  tx: Database,
  definition: ContentDefinition<Table>,
  items: ContentInput<Table>[],
  author?: Author,
): Promise<(path: string) => number> {
  const { type } = definition.info;
  const atPaths = sql`${content.path} = any(${list(
    items.map(({ path }) => path),
    'text',
  )})`;
  const current = new Map((await readContent(tx, definition, atPaths)).map((row) => [row.path, row]));

  const contentRows = items.map(({ path, active, inMenu, position }) => ({
    type,
    path,
    active,
    inMenu,
    position,
    deletedAt: null,
  }));
  if (items.length > 0) await tx.execute(upsertRows(content, ['type', 'path'], contentRows));
  await tx
    .update(content)
    .set({ publishedAt: sql`now()` })
    .where(and(eq(content.type, type), atPaths, eq(content.active, true), isNull(content.publishedAt)));
  const saved = await tx
    .select({ id: content.id, path: content.path })
    .from(content)
    .where(and(eq(content.type, type), atPaths));
  const idOf = lookup(saved.map(({ path, id }) => [path, id]));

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

  const changed = items.filter(({ path, fields, own }) => {
    const stored = current.get(path);
    // A trip through JSON drops undefined properties, as storing the values would.
    return !isDeepStrictEqual([stored?.fields, stored?.own], JSON.parse(JSON.stringify([fields, own])));
  });
  await addVersions(
    tx,
    definition,
    changed.map(({ path, fields, own }) => ({ contentId: idOf(path), fields, own })),
    author,
  );
  await indexContent(
    tx,
    definition,
    changed.map(({ path }) => idOf(path)),
  );
  return idOf;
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
