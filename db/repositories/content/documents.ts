import { eq, sql } from 'drizzle-orm';
import { authorIds, type Author } from '@/domain/access/actor';
import { access, documentFields, pickValues, versionFields, type Values } from '@/domain/content/fields';
import { lastSegment, slugify } from '@/domain/shared/paths';
import { same } from '@/domain/shared/same';
import { db, list, type Database } from '../../client';
import type { ContentDefinition } from '../../content-types/definition';
import { definitionOf } from '../../content-types/registry';
import { content, contentCategories } from '../../schema/content';
import { contentDrafts, contentGroups } from '../../schema/content-features';
import { authorName } from '../access/authors';
import { listRestrictingPages } from './inherited-access';
import { findContent } from './items';
import { valuesOf, type Content } from './read-content';
import { listTagsOf } from './tags';

/** A piece of content for editing: every field and setting, both as they are live and as they are in the draft. */
export interface Document {
  row: Content;
  definition: ContentDefinition;
  live: Values;
  /** The live values with the draft's changes over them. */
  values: Values;
  draft?: typeof contentDrafts.$inferSelect & { who: string | null };
  /** The names of its restricted ancestors, whether or not it inherits their restrictions. */
  restrictedAbove: string[];
  /** Changes with every save and every new version. An editor sends back the one they last saw. */
  revision: string;
}

/** Until content is first published, a path that was made from its name changes whenever the name does. */
function pathFollowsName({ publishedAt, path, fields }: Content): boolean {
  const segment = lastSegment(path);
  const nameSlug = slugify(fields.name);
  return !publishedAt && (segment === nameSlug || segment.replace(/-\d+$/, '') === nameSlug);
}

/** Whether the draft changes anything that a version holds. */
export function hasDraftedVersion({ definition, live, values }: Document): boolean {
  const fields = versionFields(definition.info);
  return !same(pickValues(fields, live), pickValues(fields, values));
}

async function readSettings(database: Database, row: Content): Promise<Values> {
  const categories = await database
    .select({ id: contentCategories.categoryId })
    .from(contentCategories)
    .where(eq(contentCategories.contentId, row.id))
    .orderBy(contentCategories.position);
  const groups = await database
    .select({ id: contentGroups.groupId })
    .from(contentGroups)
    .where(eq(contentGroups.contentId, row.id))
    .orderBy(contentGroups.groupId);
  const tags = await listTagsOf(row.id, database);
  const secureAccess = groups.length > 0 ? access.groups : access.users;
  return {
    ...row,
    slug: pathFollowsName(row) ? '' : lastSegment(row.path),
    access: row.secure ? secureAccess : access.everyone,
    groupIds: groups.map(({ id }) => id),
    categoryIds: categories.map(({ id }) => id),
    tags: tags.map(({ name }) => name),
  };
}

export async function readDocument(database: Database, id: number): Promise<Document | undefined> {
  const row = await findContent(database, id);
  if (!row) return undefined;
  const definition = definitionOf(row.type);
  const fields = documentFields(definition.info);
  const [found] = await database
    .select({ draft: contentDrafts, who: authorName(contentDrafts.userId, contentDrafts.keyId) })
    .from(contentDrafts)
    .where(eq(contentDrafts.contentId, id));
  const live = pickValues(fields, { ...(await readSettings(database, row)), ...valuesOf(row) });
  return {
    row,
    definition,
    live,
    values: pickValues(fields, { ...live, ...found?.draft.changes }),
    draft: found && { ...found.draft, who: found.who },
    restrictedAbove: row.parentId ? await listRestrictingPages(database, row.parentId) : [],
    revision: `${row.currentVersionId}.${found?.draft.revision ?? 0}`,
  };
}

export function findDocument(id: number): Promise<Document | undefined> {
  return readDocument(db(), id);
}

export async function listTypesOf(ids: number[]): Promise<string[]> {
  const rows = await db()
    .selectDistinct({ type: content.type })
    .from(content)
    .where(sql`${content.id} = any(${list(ids, 'int')})`);
  return rows.map(({ type }) => type);
}

/** Reads a document, and makes other editors of it wait until the transaction ends. */
export async function lockDocument(tx: Database, id: number): Promise<Document | undefined> {
  await tx.select({ id: content.id }).from(content).where(eq(content.id, id)).for('no key update');
  return readDocument(tx, id);
}

type DraftChanges = Partial<
  Pick<typeof contentDrafts.$inferInsert, 'changes' | 'publishAt' | 'scheduleError'>
>;

/** Creates or updates the draft. Every call raises its revision and clears any earlier scheduling error. */
export async function writeDraft(
  tx: Database,
  contentId: number,
  author: Author | undefined,
  changes: DraftChanges,
): Promise<void> {
  const set = { scheduleError: null, ...changes, ...authorIds(author), updatedAt: sql`now()` };
  await tx
    .insert(contentDrafts)
    .values({ contentId, revision: 1, changes: {}, ...set })
    .onConflictDoUpdate({
      target: contentDrafts.contentId,
      set: { ...set, revision: sql`${contentDrafts.revision} + 1` },
    });
}
