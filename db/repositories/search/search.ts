import { sql, type SQL } from 'drizzle-orm';
import type { Card, Paged } from '@/domain/content/item';
import { highlight, searchTerms, snippet, type Piece, type Term } from '@/domain/search/search-text';
import { db } from '../../client';
import { listCards, type CardQuery } from '../content/cards';

export interface Hit extends Card {
  title: Piece[];
  snippet: Piece[];
}

/** Low enough for one wrong or missing letter in a word of six. */
const TYPO_SIMILARITY = '0.45';

/** A hit in each part of `ranked` is worth more than hits in all the parts after it. */
const WEIGHTS = [16, 8, 4, 2, 1];

function folded({ text }: Term): SQL {
  return sql`lower(unaccent(${text}))`;
}

function matches(term: Term): SQL {
  if (!term.isWord)
    return sql`i.folded like '%' || regexp_replace(${folded(term)}, '([\\\\%_])', '\\\\\\1', 'g') || '%'`;
  return sql`i.words @@ (to_tsquery('simple', quote_literal(${folded(term)}) || ':*') || plainto_tsquery('english', ${folded(term)}))`;
}

function score(term: Term): SQL {
  // The stem of "berries" is "berri", so its last letter may not be in the text.
  const stem = term.isWord
    ? sql`regexp_replace(coalesce((ts_lexize('english_stem', ${folded(term)}))[1], ${folded(term)}), '(?<=...)i$', '')`
    : folded(term);
  const cases = WEIGHTS.map(
    (weight, index) =>
      sql`when strpos(i.ranked[${sql.raw(String(index + 1))}], (select ${stem})) > 0 then ${sql.raw(String(weight))}`,
  );
  return sql`(case ${sql.join(cases, sql` `)} else 0 end)`;
}

function likeness(term: Term): SQL {
  return sql`word_similarity(${folded(term)}, i.ranked[1]) * 16`;
}

interface SearchQuery extends Pick<CardQuery, 'viewer' | 'page' | 'size'> {
  type?: string;
}

/** Finds content that has every term. Only when nothing does are terms that look alike allowed. */
export async function search(
  text: string,
  { type, ...slice }: SearchQuery = {},
): Promise<Paged<Hit> & { approximate: boolean }> {
  const terms = searchTerms(text);
  if (terms.length === 0) return { total: 0, items: [], approximate: false };

  const ask = (test: (term: Term) => SQL, rank: (term: Term) => SQL): CardQuery => ({
    ...slice,
    where: sql.join([...terms.map(test), type ? sql`c.type = ${type}` : sql`true`], sql` and `),
    order: sql`${sql.join(terms.map(rank), sql` + `)} desc, length(i.ranked[1]), c.id`,
    withExcerpt: true,
  });
  const exact = ask(matches, score);
  let found = await listCards(exact);
  const approximate = found.total === 0 && (await listCards({ ...exact, page: 1, size: 1 })).total === 0;
  if (approximate) {
    const alike = (term: Term): SQL =>
      term.isWord && term.text.length > 3
        ? sql`(${matches(term)} or ${folded(term)} <% i.folded)`
        : matches(term);
    found = await db().transaction(async (tx) => {
      await tx.execute(sql`select set_config('pg_trgm.word_similarity_threshold', ${TYPO_SIMILARITY}, true)`);
      return listCards(ask(alike, likeness), tx);
    });
  }
  const items = found.items.map(({ excerpt, ...card }) => ({
    ...card,
    title: highlight(card.name, terms),
    snippet: snippet(excerpt, terms),
  }));
  return { total: found.total, items, approximate };
}
