import { sql } from 'drizzle-orm';
import { authorIds, type Author } from '@/domain/access/actor';
import type { Translations } from '@/domain/languages/translations';
import { json, query, type Database } from '../../client';
import type { ContentDefinition, ExtensionTable, OwnFields } from '../../content-types/definition';
import { insertRows, together } from '../../rows';
import { contentHistory, type VersionFields } from '../../schema/content';

export interface NewContent<Table extends ExtensionTable> {
  path: string;
  active: boolean;
  inMenu: boolean;
  position: number;
  fields: VersionFields;
  own: OwnFields<Table>;
  translations: Translations;
}

/**
 * Creates content with its first version, and returns each path with its id. Content and version refer to each other,
 * so their ids are drawn first, and no row has to be written twice.
 */
export async function addContent<Table extends ExtensionTable>(
  tx: Database,
  { table, info }: ContentDefinition<Table>,
  items: NewContent<Table>[],
  author?: Author,
): Promise<[path: string, id: number][]> {
  if (items.length === 0) return [];
  const { userId = null, keyId = null } = authorIds(author);
  const drawn = await query<{ contentId: number; versionId: number }>(
    tx,
    sql`select nextval((select pg_get_serial_sequence('content', 'id')::regclass))::int as "contentId",
        nextval((select pg_get_serial_sequence('content_versions', 'id')::regclass))::int as "versionId"
      from generate_series(1, ${items.length}::int)`,
  );
  const added = drawn.flatMap((ids, index) => (items[index] ? { ...items[index], ...ids } : []));
  const given = added.map(
    ({ contentId, versionId, path, active, inMenu, position, fields, translations }) => ({
      contentId,
      versionId,
      path,
      active,
      inMenu,
      position,
      translations,
      ...fields,
    }),
  );
  await tx.execute(
    together({
      given: sql`select * from jsonb_to_recordset(${json(given)}) as given("contentId" int, "versionId" int, path text,
        active boolean, "inMenu" boolean, position int, name text, heading text, title text, summary text, body text,
        "metaKeywords" text, "metaDescription" text, "metaRobots" text, translations jsonb)`,
      identities: sql`insert into content (id, current_version_id, type, path, active, in_menu, position, published_at)
        overriding system value
        select "contentId", "versionId", ${info.type}, path, active, "inMenu", position, case when active then now() end from given`,
      versions: sql`insert into content_versions (id, content_id, type, author_id, key_id, name, heading, title, summary, body,
          meta_keywords, meta_description, meta_robots, translations)
        overriding system value
        select "versionId", "contentId", ${info.type}, ${userId}::int, ${keyId}::int, name, heading, title, summary, body,
          "metaKeywords", "metaDescription", "metaRobots", translations from given`,
      extensions: insertRows<ExtensionTable>(
        table,
        added.map(({ own, versionId }) => ({ ...own, versionId })),
      ),
      history: insertRows(contentHistory, drawn),
    }),
  );
  return added.map(({ path, contentId }) => [path, contentId]);
}
