import { sql } from 'drizzle-orm';
import { authorIds, type Author } from '@/domain/access/actor';
import type { Translations } from '@/domain/languages/translations';
import { list, query, type Database } from '../../client';
import type { ContentDefinition, ExtensionTable, OwnFields } from '../../content-types/definition';
import { insertRows, together } from '../../rows';
import { contentHistory, contentVersions, type VersionFields } from '../../schema/content';

export interface NewVersion<Table extends ExtensionTable> {
  contentId: number;
  fields: VersionFields;
  own: OwnFields<Table>;
  translations: Translations;
}

/** Appends a version to each piece of content and makes it the current one. */
export async function addVersions<Table extends ExtensionTable>(
  tx: Database,
  { table, info }: ContentDefinition<Table>,
  versions: NewVersion<Table>[],
  author?: Author,
): Promise<void> {
  if (versions.length === 0) return;
  const { userId: authorId, keyId } = authorIds(author);
  const rows = versions.map(({ contentId, fields, translations }) => ({
    contentId,
    type: info.type,
    authorId,
    keyId,
    translations,
    ...fields,
  }));
  const added = await query<{ versionId: number; contentId: number }>(
    tx,
    sql`${insertRows(contentVersions, rows)} returning id as "versionId", content_id as "contentId"`,
  );
  const own = new Map(versions.map((version) => [version.contentId, version.own]));
  const versionIds = added.map(({ versionId }) => versionId);
  await tx.execute(
    together([
      insertRows<ExtensionTable>(
        table,
        added.map(({ versionId, contentId }) => ({ ...own.get(contentId), versionId })),
      ),
      insertRows(contentHistory, added),
      sql`update content set current_version_id = v.id from content_versions v
        where v.content_id = content.id and v.id = any(${list(versionIds, 'int')})`,
    ]),
  );
}
