import { and, eq, getTableColumns, type SQL } from 'drizzle-orm';
import type { Values } from '@/domain/content/fields';
import type { Translations } from '@/domain/languages/translations';
import { HOME_PATH } from '@/domain/shared/paths';
import { db, only, type Database } from '../../client';
import type { ContentDefinition, ExtensionTable, OwnFields } from '../../content-types/definition';
import { content, contentVersions, type VersionFields } from '../../schema/content';
import { hasPathIn } from './translated';
import { isVisible, type Viewer } from './visibility';

/** A piece of content at its current version. */
export type Content<Table extends ExtensionTable = ExtensionTable> = typeof content.$inferSelect & {
  fields: VersionFields;
  own: OwnFields<Table>;
  translations: Translations;
  updatedAt: Date;
};

const {
  id: _id,
  contentId: _contentId,
  type: _type,
  authorId: _authorId,
  keyId: _keyId,
  createdAt: updatedAt,
  translations,
  ...versionColumns
} = getTableColumns(contentVersions);

/** Everything that its current version holds, by field. */
export function valuesOf<Table extends ExtensionTable>({
  fields,
  own,
  translations,
}: Pick<Content<Table>, 'fields' | 'own' | 'translations'>): VersionFields & Values {
  return { ...fields, ...own, translations };
}

/** Reads content of one type at its current version. It does not check who may see it. */
export async function readContent<Table extends ExtensionTable>(
  database: Database,
  { info: { type }, table }: ContentDefinition<Table>,
  where?: SQL,
): Promise<Content<Table>[]> {
  const extension: ExtensionTable = table;
  const rows = await database
    .select({
      ...getTableColumns(content),
      updatedAt,
      translations,
      fields: versionColumns,
      extension: getTableColumns(extension),
    })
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

/** Reads content that is known to exist. */
export async function getContent(
  database: Database,
  definition: ContentDefinition,
  id: number,
): Promise<Content> {
  return only(await readContent(database, definition, eq(content.id, id)));
}

/** Finds the content that has this path in a language, if the viewer may see it. */
export async function findVisible<Table extends ExtensionTable>(
  definition: ContentDefinition<Table>,
  path: string,
  viewer?: Viewer,
  language?: string,
): Promise<Content<Table> | undefined> {
  const isAtPath = hasPathIn('content', definition.info.type, path, language);
  const [found] = await readContent(db(), definition, and(isAtPath, isVisible('content', viewer)));
  return found;
}

export async function hasContent(): Promise<boolean> {
  return (await db().select({ id: content.id }).from(content).limit(1)).length > 0;
}

export async function findHomePageId(database: Database = db()): Promise<number | undefined> {
  const [home] = await database
    .select({ id: content.id })
    .from(content)
    .where(and(eq(content.type, 'page'), eq(content.path, HOME_PATH)));
  return home?.id;
}
