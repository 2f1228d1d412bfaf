import { isDeepStrictEqual } from 'node:util';
import { and, eq, sql } from 'drizzle-orm';
import { lookup } from '@/domain/shared/lookup';
import { json, list, type Database } from '../../client';
import type { ContentDefinition, ExtensionTable, OwnFields } from '../../content-types/definition';
import { insertRows, together, upsertRows } from '../../rows';
import { content, type VersionFields } from '../../schema/content';
import { formerUrls } from '../../schema/content-features';
import { addVersions } from './add-versions';
import { indexContent } from './index-content';
import { updateInheritedAccess } from './inherited-access';
import { readContent } from './read-content';

export interface ContentInput<Table extends ExtensionTable> {
  path: string;
  active: boolean;
  inMenu: boolean;
  position: number;
  /** The names of the groups that it is for. With none it is for anyone signed in; absent, it is left as it is. */
  restrictedTo?: string[];
  /** Whether it takes the restrictions of the pages above it. Absent, it is left as it is. */
  inheritsAccess?: boolean;
  formerUrls?: string[];
  fields: VersionFields;
  own: OwnFields<Table>;
}

/** An address that already leads somewhere stays as it is. */
export async function addFormerUrls(tx: Database, rows: (typeof formerUrls.$inferInsert)[]): Promise<void> {
  if (rows.length > 0) await tx.execute(sql`${insertRows(formerUrls, rows)} on conflict do nothing`);
}

async function restrict(tx: Database, id: number, groupNames: string[]): Promise<void> {
  const names = sql`select jsonb_array_elements_text(${json(groupNames)}) as name`;
  await tx.execute(
    together([
      sql`update content set secure = true where id = ${id}`,
      sql`delete from content_groups where content_id = ${id}`,
      sql`insert into groups (name) ${names} on conflict do nothing`,
    ]),
  );
  await tx.execute(
    sql`insert into content_groups (content_id, group_id) select ${id}, id from groups where lower(name) in (select lower(name) from (${names}) given)`,
  );
}

/** Creates or updates content by path, making a version only where a field differs. Gives the ids by path. */
export async function saveContent<Table extends ExtensionTable>(
  tx: Database,
  definition: ContentDefinition<Table>,
  items: ContentInput<Table>[],
  authorId?: number,
): Promise<(path: string) => number> {
  const { type } = definition.info;
  const atPaths = sql`${content.path} = any(${list(
    items.map(({ path }) => path),
    'text',
  )})`;
  const current = new Map((await readContent(tx, definition, atPaths)).map((row) => [row.path, row]));

  const identities = items.map(({ path, active, inMenu, position }) => ({
    type,
    path,
    active,
    inMenu,
    position,
    deletedAt: null,
  }));
  if (items.length > 0) await tx.execute(upsertRows(content, ['type', 'path'], identities));
  await tx
    .update(content)
    .set({ publishedAt: sql`now()` })
    .where(and(eq(content.type, type), atPaths, sql`active and published_at is null`));
  const saved = await tx
    .select({ id: content.id, path: content.path })
    .from(content)
    .where(and(eq(content.type, type), atPaths));
  const idOf = lookup(saved.map(({ path, id }) => [path, id]));

  for (const { path, restrictedTo, inheritsAccess } of items) {
    if (restrictedTo) await restrict(tx, idOf(path), restrictedTo);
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
    const was = current.get(path);
    return !isDeepStrictEqual([was?.fields, was?.own], JSON.parse(JSON.stringify([fields, own])));
  });
  await addVersions(
    tx,
    definition,
    changed.map(({ path, fields, own }) => ({ contentId: idOf(path), fields, own })),
    authorId,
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
