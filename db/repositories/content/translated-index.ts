import { and, eq, inArray, notInArray, sql, type SQL } from 'drizzle-orm';
import { stemmerOf } from '@/domain/languages/stemming';
import { lookup } from '@/domain/shared/lookup';
import { same } from '@/domain/shared/same';
import { db, json, list, only, query, type Database } from '../../client';
import { translatedIndex } from '../../schema/content-index';
import type { Shop } from '../../schema/settings';
import { foldedParts, REMEMBER_WORDS, wordsOf } from './index-words';
import { indexedText, relatedWords } from './indexed-text';
import { toItem } from './items';
import type { Content } from './read-content';

/** What a search in a language reads: the rows of `translated_index`, and those of `content_index` for the rest. */
export function searchIndexIn(language?: string): SQL {
  if (language === undefined) return sql`content_index`;
  return sql`(
    select content_id, ranked, folded, words from translated_index where language = ${language}
    union all select content_id, ranked, folded, words from content_index source
    where not exists (select from translated_index t where t.content_id = source.content_id and t.language = ${language}))`;
}

/**
 * Rewrites the content's rows in `translated_index`, once `content_index` is up to date. Each also holds the words of
 * its source, so that a product can be found by the name that it has in the first language.
 */
export async function indexTranslations(
  tx: Database,
  shop: Shop,
  contents: Content[],
  language: string,
): Promise<void> {
  const ids = list(
    contents.map(({ id }) => id),
    'int',
  );
  const related = await query<{ id: number; source: string; translated: string }>(
    tx,
    sql`select id, ${relatedWords()} as source, ${relatedWords(language)} as translated from content c where id = any(${ids})`,
  );
  const relatedTo = lookup(related.map((row) => [row.id, row]));
  const rows = contents.flatMap((row) => {
    const { source, translated } = relatedTo(row.id);
    const item = toItem(row, shop, {}, language);
    const text = indexedText(item, translated, shop);
    const isUntranslated = same(text, indexedText(toItem(row, shop), source, shop));
    return isUntranslated ? [] : [{ id: row.id, name: item.values.name, ...text }];
  });

  await tx.execute(sql`
    with given as (
      select *, ${foldedParts(sql`ranked`)} as parts from jsonb_to_recordset(${json(rows)}) as r(id int, name text, excerpt text, ranked text[])
    ), dropped as (
      delete from translated_index where language = ${language} and content_id = any(${ids}) and content_id not in (select id from given)
    ), written as (
      insert into translated_index as t (content_id, language, name, excerpt, ranked, folded, words)
      select id, ${language}, name, given.excerpt, parts, concat_ws(' ', own, source.ranked[1], source.ranked[5]),
        ${wordsOf(stemmerOf(language), sql`array_to_string(given.ranked, ' ')`, sql`own`)} || source.words
      from given join content_index source on source.content_id = id, array_to_string(parts, ' ') own
      on conflict (content_id, language) do update
      set (name, excerpt, ranked, folded, words) = (excluded.name, excluded.excerpt, excluded.ranked, excluded.folded, excluded.words)
      where t is distinct from excluded
      returning words
    ) ${REMEMBER_WORDS}`);
}

/** Drops the rows of every language but these. They would go out of date, as nothing rewrites them. */
export async function keepIndexedLanguages(tx: Database, languages: string[]): Promise<void> {
  await tx.delete(translatedIndex).where(notInArray(translatedIndex.language, languages));
}

/** Whether anything has been translated into one of these languages, as it has if the shop had that language before. */
export async function hasTranslations(tx: Database, languages: string[]): Promise<boolean> {
  if (languages.length === 0) return false;
  const tags = list(languages, 'text');
  const statement = sql`select exists (select from translations where language = any(${tags}))
    or exists (select from content_versions where translations ?| ${tags}) as found`;
  return only(await query<{ found: boolean }>(tx, statement)).found;
}

/** The text that snippets are cut from, for those of these ids that read differently in a language. */
export async function findTranslatedExcerpts(ids: number[], language?: string): Promise<Map<number, string>> {
  if (language === undefined || ids.length === 0) return new Map();
  const rows = await db()
    .select({ id: translatedIndex.contentId, excerpt: translatedIndex.excerpt })
    .from(translatedIndex)
    .where(and(eq(translatedIndex.language, language), inArray(translatedIndex.contentId, ids)));
  return new Map(rows.map(({ id, excerpt }) => [id, excerpt]));
}
