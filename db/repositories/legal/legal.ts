import { and, eq, ne, sql, type SQL } from 'drizzle-orm';
import { legalKinds, type Legal } from '@/domain/legal/legal';
import { HOME_PATH } from '@/domain/shared/paths';
import { cached } from '../../cached';
import { db, only, query, type Database } from '../../client';
import { listJson, rowJson } from '../../rows';
import { content, contentVersions, type VersionFields } from '../../schema/content';
import { shop } from '../../schema/settings';
import { contentPathIn, fieldIn } from '../content/translated';
import { isVisible } from '../content/visibility';

const picked = sql.raw(
  Object.keys(legalKinds)
    .map((kind, position) => `(${position}, '${kind}', shop.${kind}_page_id)`)
    .join(', '),
);

export function legalJsonIn(language?: string | SQL): SQL {
  const pages = listJson(
    sql`json_build_object('kind', picked.kind, 'name', ${fieldIn('version', 'name', language)},
      'path', ${contentPathIn('page', language)}, 'versionId', version.id)`,
    sql`(values ${picked}) picked (position, kind, page_id)
    join content page on page.id = picked.page_id and page.type = 'page' and ${isVisible('page')}
    join content_versions version on version.id = page.current_version_id`,
    sql`picked.position`,
  );
  return sql`(select ${rowJson(shop, ['termsTickBox', 'withdrawalForm', 'country'], { pages })} from shop)`;
}

/** A subquery for the shop's `Legal` as JSON, which saves its caller a round trip. */
export const legalJson = legalJsonIn();

export async function readLegal(database: Database, language?: string): Promise<Legal> {
  return only(await query<{ legal: Legal }>(database, sql`select ${legalJsonIn(language)} as legal`)).legal;
}

export function getPublicLegal(language?: string): Promise<Legal> {
  return cached(['legal', language], () => readLegal(db(), language), []);
}

/** Lists the pages that may be picked as legal pages, which are those that a visitor can read. */
export function listPublicPages(): Promise<{ id: number; name: string }[]> {
  return db()
    .select({ id: content.id, name: sql<string>`${contentVersions.name} || ' (/' || ${content.path} || ')'` })
    .from(content)
    .innerJoin(contentVersions, eq(contentVersions.id, content.currentVersionId))
    .where(and(eq(content.type, 'page'), isVisible(), ne(content.path, HOME_PATH)))
    .orderBy(contentVersions.name);
}

export async function findTermsVersion(
  versionId: number,
  language?: string,
): Promise<Pick<VersionFields, 'name' | 'body'> | undefined> {
  const [version] = await db()
    .select({
      name: fieldIn('content_versions', 'name', language),
      body: fieldIn('content_versions', 'body', language),
    })
    .from(contentVersions)
    .where(eq(contentVersions.id, versionId));
  return version;
}
