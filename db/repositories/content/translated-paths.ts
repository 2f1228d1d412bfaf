import { sql, type SQL } from 'drizzle-orm';
import { fail, type Failure } from '@/domain/shared/result';
import { same } from '@/domain/shared/same';
import { db, list, query, type Database } from '../../client';
import { insertRows, isAnyOf, upsertRows } from '../../rows';
import { formerUrls } from '../../schema/content-features';
import { translatedPaths } from '../../schema/translations';
import { refuseLanguageCode } from './language-codes';
import { isHome, isReserved } from './paths';
import { contentPathIn, translatedUrl } from './translated';

type TranslatedPath = typeof translatedPaths.$inferSelect;

/** For each piece of content, the path that it has of its own in each language. In any other it has its first one. */
export async function listTranslatedPaths(ids: number[]): Promise<Map<number, Record<string, string>>> {
  const rows = await db().select().from(translatedPaths).where(isAnyOf(translatedPaths.contentId, ids));
  const paths = new Map<number, Record<string, string>>();
  for (const { contentId, language, path } of rows)
    paths.set(contentId, { ...paths.get(contentId), [language]: path });
  return paths;
}

export async function findPathIn(id: number, language: string): Promise<string | undefined> {
  const statement = sql`select ${contentPathIn('content', language)} as path from content where id = ${id}`;
  return (await query<{ path: string }>(db(), statement))[0]?.path;
}

/** The paths in the current versions, the rows that index them now, and whether their content has been published. */
interface Compared {
  contentId: number;
  sourcePath: string;
  published: boolean;
  wanted: TranslatedPath[];
  stored: TranslatedPath[];
}

function comparePaths(tx: Database, where: SQL): Promise<Compared[]> {
  return query<Compared>(
    tx,
    sql`select c.id as "contentId", c.path as "sourcePath", c.published_at is not null as published,
        (select coalesce(json_agg(json_build_object('contentId', c.id, 'language', key, 'type', c.type, 'path', value #>> '{path,text}')
          order by key), '[]') from jsonb_each(v.translations) where value -> 'path' is not null) as wanted,
        (select coalesce(json_agg(json_build_object('contentId', c.id, 'language', language, 'type', type, 'path', path)
          order by language), '[]') from translated_paths where content_id = c.id) as stored
      from content c join content_versions v on v.id = c.current_version_id
      where ${where} and (v.translations <> '{}' or c.id in (select content_id from translated_paths))`,
  );
}

function refuse(row: TranslatedPath, reason: string): Failure {
  return fail('invalid', `${translatedUrl(row)} ${reason}.`, 'translations');
}

/** Inserts the rows, and returns one that it could not, because something else has that path in that language. */
async function insertUnlessTaken(tx: Database, rows: TranslatedPath[]): Promise<TranslatedPath | undefined> {
  const inserted = await query<TranslatedPath>(
    tx,
    sql`${insertRows(translatedPaths, rows)} on conflict do nothing returning content_id as "contentId", language`,
  );
  const keys = new Set(inserted.map(({ contentId, language }) => `${contentId} ${language}`));
  return rows.find(({ contentId, language }) => !keys.has(`${contentId} ${language}`));
}

/** Finds a translated path that is another item's first path. Every language falls back to those, so none may reuse one. */
async function findShadowing(tx: Database, where: SQL): Promise<TranslatedPath | undefined> {
  const [found] = await query<TranslatedPath>(
    tx,
    sql`select c.id as "contentId", own.language, own.type, own.path
      from content c join translated_paths own on own.content_id = c.id
      join content other on other.type = own.type and other.path = own.path and other.id <> c.id
      where ${where} limit 1`,
  );
  return found;
}

async function replacePaths(tx: Database, changed: Compared[]): Promise<Failure | undefined> {
  const ids = changed.map(({ contentId }) => contentId);
  await tx.delete(translatedPaths).where(isAnyOf(translatedPaths.contentId, ids));
  const wanted = changed.flatMap((each) => each.wanted);
  const taken = wanted.length > 0 ? await insertUnlessTaken(tx, wanted) : undefined;
  if (taken) return refuse(taken, 'is taken');

  const left = changed
    .filter(({ published }) => published)
    .flatMap((each) => each.stored.filter((old) => !each.wanted.some((row) => same(row, old))))
    .map((old) => ({ url: translatedUrl(old), contentId: old.contentId }));
  if (left.length > 0) await tx.execute(upsertRows(formerUrls, ['url'], left));
  return undefined;
}

/**
 * Indexes the paths in the current versions' translations, of this content or else of all. A published path that is
 * given up leaves a redirect. After a refusal, the caller must roll back.
 */
export async function saveTranslatedPaths(tx: Database, ids?: number[]): Promise<Failure | undefined> {
  const where = ids ? sql`c.id = any(${list(ids, 'int')})` : sql`true`;
  const compared = await comparePaths(tx, where);
  if (compared.length === 0) return undefined;

  const changed = compared.filter(({ wanted, stored }) => !same(wanted, stored));
  for (const { sourcePath, wanted } of changed) {
    for (const row of wanted) {
      if (isHome({ type: row.type, path: sourcePath }))
        return fail('invalid', 'The home page has to stay where it is.', 'translations');
      if (isReserved(row.type, row.path)) return refuse(row, 'is one of the shop’s own addresses');
      const isCode = await refuseLanguageCode(tx, row.type, row.path, 'translations');
      if (isCode) return isCode;
      const clash = await refuseLanguageCode(tx, row.type, row.path, 'translations');
      if (clash) return clash;
    }
  }
  const refusal = changed.length > 0 ? await replacePaths(tx, changed) : undefined;
  if (refusal) return refusal;
  const shadowing = await findShadowing(tx, where);
  return shadowing && refuse(shadowing, 'is taken');
}
