import { sql, type SQL } from 'drizzle-orm';
import { PAGE_SIZE } from '@/domain/catalogue/listing';
import type { Card, Paged } from '@/domain/content/item';
import { highlight, searchTerms, snippet, type TextPiece, type Term } from '@/domain/search/search-text';
import { sizePattern } from '@/domain/search/sizes';
import { cached } from '../../cached';
import { db, only, query, type Database } from '../../client';
import { hasSize } from '../../match-text';
import { findCards } from '../content/cards';
import { audienceOf, isVisible } from '../content/visibility';

export interface Hit extends Card {
  title: TextPiece[];
  snippet: TextPiece[];
}

/** Low enough for one wrong or missing letter in a word of six. */
const TYPO_SIMILARITY = '0.45';

/** A hit in each part of `ranked` is worth more than hits in all the parts after it. */
const WEIGHTS = [16, 8, 4, 2, 1];

function folded({ text }: Term): SQL {
  return sql`lower(unaccent(${text}))`;
}

function matches(term: Term): SQL {
  if (term.size) return hasSize(sql`i.folded`, term.size);
  if (!term.isWord)
    return sql`i.folded like '%' || regexp_replace(${folded(term)}, '([\\\\%_])', '\\\\\\1', 'g') || '%'`;
  return sql`i.words @@ (to_tsquery('simple', quote_literal(${folded(term)}) || ':*') || plainto_tsquery('english', ${folded(term)}))`;
}

/** The fallback when nothing matches exactly. A word may be mistyped, and a size may be half typed or the other way round. */
function nearlyMatches(term: Term): SQL {
  const { text, isWord, size } = term;
  if (size) {
    const reversed = { ...size, numbers: size.numbers.toReversed() };
    return sql`(${matches(term)} or ${matches({ text, isWord })} or ${hasSize(sql`i.folded`, reversed)})`;
  }
  return isWord && text.length > 3 ? sql`(${matches(term)} or ${folded(term)} <% i.folded)` : matches(term);
}

function score(term: Term): SQL {
  // The stem of "berries" is "berri", so its last letter may not be in the text.
  const stem = term.isWord
    ? sql`regexp_replace(coalesce((ts_lexize('english_stem', ${folded(term)}))[1], ${folded(term)}), '(?<=...)i$', '')`
    : folded(term);
  const isIn = (part: SQL): SQL =>
    term.size ? sql`${part} ~ ${sizePattern(term.size)}` : sql`strpos(${part}, (select ${stem})) > 0`;
  const cases = WEIGHTS.map(
    (weight, index) => sql`when ${isIn(sql.raw(`i.ranked[${index + 1}]`))} then ${sql.raw(String(weight))}`,
  );
  return sql`(case ${sql.join(cases, sql` `)} else 0 end)`;
}

function similarityScore(term: Term): SQL {
  return sql`word_similarity(${folded(term)}, i.ranked[1]) * 16`;
}

interface SearchQuery {
  type?: string;
  viewer?: number;
  page?: number;
  size?: number;
}

/** Finds the ids of the content that has every term, best first. If there is none, it tries approximate matches. */
async function rank(
  terms: Term[],
  { type, viewer }: SearchQuery,
): Promise<{ ids: number[]; approximate: boolean }> {
  async function find(
    database: Database,
    condition: (term: Term) => SQL,
    scoreOf: (term: Term) => SQL,
  ): Promise<number[]> {
    const conditions = [
      isVisible('c', viewer),
      ...terms.map(condition),
      ...(type ? [sql`c.type = ${type}`] : []),
    ];
    const statement = sql`select to_json(array(
      select c.id from content c join content_index i on i.content_id = c.id where ${sql.join(conditions, sql` and `)}
      order by ${sql.join(terms.map(scoreOf), sql` + `)} desc, length(i.ranked[1]), c.id)) as ids`;
    return only(await query<{ ids: number[] }>(database, statement)).ids;
  }

  const exact = await find(db(), matches, score);
  if (exact.length > 0) return { ids: exact, approximate: false };
  return db().transaction(async (tx) => {
    await tx.execute(sql`select set_config('pg_trgm.word_similarity_threshold', ${TYPO_SIMILARITY}, true)`);
    return { ids: await find(tx, nearlyMatches, similarityScore), approximate: true };
  });
}

/** The ranking is cached, because the commonest words are both the slowest to rank and the most often searched for. */
export async function search(
  text: string,
  options: SearchQuery = {},
): Promise<Paged<Hit> & { approximate: boolean }> {
  const terms = searchTerms(text);
  if (terms.length === 0) return { total: 0, items: [], approximate: false };
  const { type, viewer, page = 1, size = PAGE_SIZE } = options;
  const { ids, approximate } = await cached(['search', await audienceOf(viewer), terms, type], () =>
    rank(terms, options),
  );
  const cards = await findCards(ids.slice((page - 1) * size, page * size), viewer);
  const items = cards.map(({ excerpt, ...card }) => ({
    ...card,
    title: highlight(card.name, terms),
    snippet: snippet(excerpt, terms),
  }));
  return { total: ids.length, items, approximate };
}
