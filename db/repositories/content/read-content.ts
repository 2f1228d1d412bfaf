import { and, eq, getTableColumns, sql, type SQL } from 'drizzle-orm';
import { HOME_PATH } from '@/domain/content/paths';
import { db, type Database } from '../../client';
import type { ContentDefinition, ExtensionTable, OwnFields } from '../../content-types/definition';
import { content, contentVersions, type VersionFields } from '../../schema/content';
import { isVisible } from './visibility';

/** A piece of content at its current version. */
export type Content<Table extends ExtensionTable = ExtensionTable> = typeof content.$inferSelect & {
  fields: VersionFields;
  own: OwnFields<Table>;
};

const {
  id: _id,
  contentId: _contentId,
  createdAt: _createdAt,
  ...versionFields
} = getTableColumns(contentVersions);

/** Content of one type, whether or not visitors may see it. */
export async function readContent<Table extends ExtensionTable>(
  database: Database,
  { type, table }: ContentDefinition<Table>,
  where?: SQL,
): Promise<Content<Table>[]> {
  const extension: ExtensionTable = table;
  const rows = await database
    .select({ ...getTableColumns(content), fields: versionFields, extension: getTableColumns(extension) })
    .from(content)
    .innerJoin(contentVersions, eq(contentVersions.id, content.currentVersionId))
    .innerJoin(extension, eq(extension.versionId, content.currentVersionId))
    .where(and(eq(content.type, type), where))
    .orderBy(content.position, content.id);
  return rows.map(({ extension: { versionId: _versionId, ...own }, ...row }) => ({
    ...row,
    own: own as OwnFields<Table>,
  }));
}

export async function findVisible<Table extends ExtensionTable>(
  definition: ContentDefinition<Table>,
  path: string,
): Promise<Content<Table> | undefined> {
  const [found] = await readContent(db(), definition, and(eq(content.path, path), isVisible()));
  return found;
}

export function listVisibleChildren<Table extends ExtensionTable>(
  definition: ContentDefinition<Table>,
  parentId: number | null,
): Promise<Content<Table>[]> {
  return readContent(
    db(),
    definition,
    and(sql`${content.parentId} is not distinct from ${parentId}`, isVisible()),
  );
}

export async function hasContent(): Promise<boolean> {
  return (await db().select({ id: content.id }).from(content).limit(1)).length > 0;
}

export async function hasHomePage(): Promise<boolean> {
  return (await db().$count(content, and(eq(content.type, 'page'), eq(content.path, HOME_PATH)))) > 0;
}
