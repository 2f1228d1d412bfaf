import { sql, type SQL } from 'drizzle-orm';
import type { Term } from '@/domain/search/search-text';
import { sizePattern } from '@/domain/search/sizes';
import { query, type Database } from '../../client';
import { hasSize } from '../../match-text';

/** How one term finds and scores a row of `content_index`, which the statement must call `i`. */
export interface Criterion {
  condition: SQL;
  score: SQL;
}

/** Low enough for one wrong or missing letter in a word of six. */
const TYPO_SIMILARITY = '0.45';

/** How many of the words like a mistyped one are searched for, and how many of those count towards the ranking. */
const MAX_CORRECTIONS = 50;
const RANKED_CORRECTIONS = 5;

/** A hit in each part of `ranked` is worth more than hits in all the parts after it. */
const WEIGHTS = [16, 8, 4, 2, 1];

function folded({ text }: Term): SQL {
  return sql`lower(unaccent(${text}))`;
}

// A subquery is worked out once. Without one, PostgreSQL would fold and parse the term again for each row that it checks.

function wordQuery(term: Term): SQL {
  return sql`to_tsquery('simple', quote_literal(${folded(term)}) || ':*') || plainto_tsquery('english', ${folded(term)})`;
}

function matches(term: Term): SQL {
  if (term.size) return hasSize(sql`i.folded`, term.size);
  if (term.isWord) return sql`i.words @@ (select ${wordQuery(term)})`;
  return sql`i.folded like (select '%' || regexp_replace(${folded(term)}, '([\\\\%_])', '\\\\\\1', 'g') || '%')`;
}

function isIn(term: Term, part: SQL): SQL {
  if (term.size) return sql`${part} ~ ${sizePattern(term.size)}`;
  // The stem of "berries" is "berri", so its last letter may not be in the text.
  const stem = term.isWord
    ? sql`regexp_replace(coalesce((ts_lexize('english_stem', ${folded(term)}))[1], ${folded(term)}), '(?<=...)i$', '')`
    : folded(term);
  return sql`strpos(${part}, (select ${stem})) > 0`;
}

export function exactly(term: Term): Criterion {
  const cases = WEIGHTS.map(
    (weight, index) =>
      sql`when ${isIn(term, sql.raw(`i.ranked[${index + 1}]`))} then ${sql.raw(String(weight))}`,
  );
  return { condition: matches(term), score: sql`(case ${sql.join(cases, sql` `)} else 0 end)` };
}

function mayBeMistyped({ isWord, text }: Term): boolean {
  return isWord && text.length > 3;
}

/** Call this in a transaction before `corrected` or `loosely`. */
export async function allowTypos(tx: Database): Promise<void> {
  await tx.execute(sql`select set_config('pg_trgm.word_similarity_threshold', ${TYPO_SIMILARITY}, true)`);
}

/** Matches text that is like the term, even across a space. A size may be half typed, or the other way round. */
export function loosely(term: Term): Criterion {
  const { text, isWord, size } = term;
  const conditions = [matches(term)];
  if (size)
    conditions.push(
      matches({ text, isWord }),
      hasSize(sql`i.folded`, { ...size, numbers: size.numbers.toReversed() }),
    );
  if (mayBeMistyped(term)) conditions.push(sql`(select ${folded(term)}) <% i.folded`);
  return {
    condition: sql`(${sql.join(conditions, sql` or `)})`,
    score: sql`word_similarity((select ${folded(term)}), i.ranked[1])`,
  };
}

/** Matches the known words that are like the term. It is much quicker than `loosely`, which compares every text. */
export async function corrected(tx: Database, term: Term): Promise<Criterion> {
  if (!mayBeMistyped(term)) return loosely(term);
  const corrections = await query<{ word: string; likeness: number }>(
    tx,
    sql`select word, word_similarity(${folded(term)}, word) as likeness from search_words
      where (select ${folded(term)}) <% word order by likeness desc, word limit ${MAX_CORRECTIONS}`,
  );
  if (corrections.length === 0) return loosely(term);
  const anyWord = corrections.map(({ word }) => `'${word.replace(/['\\]/g, '$&$&')}'`).join(' | ');
  const cases = corrections
    .slice(0, RANKED_CORRECTIONS)
    .map(({ word, likeness }) => sql`when strpos(i.ranked[1], ${word}) > 0 then ${likeness}::real`);
  return {
    condition: sql`i.words @@ (select ${wordQuery(term)} || ${anyWord}::tsquery)`,
    score: sql`(case ${sql.join(cases, sql` `)} else 0 end)`,
  };
}
