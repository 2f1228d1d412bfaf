import { sql, type SQL } from 'drizzle-orm';
import { DEFAULT_LANGUAGE } from '@/domain/languages/language';
import { joinsWords, stemmerOf } from '@/domain/languages/stemming';
import type { Term } from '@/domain/search/search-text';
import { sizePattern } from '@/domain/search/sizes';
import { list, query, type Database } from '../../client';
import { hasSize } from '../../match-text';
import { configurationOf } from '../content/index-words';

/** How one term finds and scores a row of the index, which the statement must call `i`. */
export interface Criterion {
  condition: SQL;
  score: SQL;
  /** Whether the term is in the name, title or heading. */
  isProminent: SQL;
}

/** A term in the forms that the index holds. */
export interface FoldedTerm extends Term {
  folded: string;
  stem: string;
  /** A `tsquery` for words that start with it or share its stem. */
  words: string;
  /** Whether it also matches inside a longer word. */
  mayBeJoined: boolean;
}

/** Anything shorter is inside too many words that have nothing to do with it. */
const SHORTEST_JOINED = 4;

/** Low enough for one wrong or missing letter in a word of six. */
const TYPO_SIMILARITY = '0.45';

/** How many of the words like a mistyped one are searched for, and how many of those count towards the ranking. */
const MAX_CORRECTIONS = 50;
const RANKED_CORRECTIONS = 5;

/** A hit in each part of `ranked` is worth more than hits in all the parts after it. */
const WEIGHTS = [16, 8, 4, 2, 1];

/** This must match the index `content_index_headings`. */
const HEADINGS = sql`(i.ranked[1] || ' ' || i.ranked[2] || ' ' || i.ranked[3])`;

function anyWordOf(words: string[]): string {
  return words.map((word) => `'${word.replace(/['\\]/g, '$&$&')}'`).join(' | ');
}

/** A term's stems in a language, made as `wordsOf` makes them for the index. */
function stemsIn(tag: string): SQL {
  const configuration = configurationOf(stemmerOf(tag));
  return sql`array(select unaccent(stem)
    from unnest(tsvector_to_array(to_tsvector(${configuration}, folded) || to_tsvector(${configuration}, text))) stem order by length(stem))`;
}

/**
 * Terms are folded in a statement of their own, so that the planner can look up how common each one is. They are stemmed
 * in the page's `language`, and in the shop's `first`, which is that of whatever has no translation.
 */
export async function foldTerms(
  database: Database,
  terms: Term[],
  first = DEFAULT_LANGUAGE,
  language = first,
): Promise<FoldedTerm[]> {
  const texts = terms.map(({ text }) => text);
  const stems = sql.join([...new Set([language, first])].map(stemsIn), sql` || `);
  const forms = await query<{ text: string; folded: string; stems: string[]; prefix: string }>(
    database,
    sql`select text, folded, to_json(${stems}) as stems,
        to_tsquery('simple', quote_literal(translate(folded, '\\', ' ')) || ':*')::text as prefix
      from unnest(${list(texts, 'text')}) text, lower(unaccent(text)) folded`,
  );
  return terms.flatMap((term) => {
    const form = forms.find(({ text }) => text === term.text);
    if (!form) return [];
    const { folded, prefix } = form;
    const others = [...new Set(form.stems)].filter((stem) => stem !== '' && stem !== folded);
    // The stem of "berries" is "berri", so its last letter may not be in the text.
    const stem = term.isWord ? (form.stems[0] || folded).replace(/(?<=...)i$/u, '') : folded;
    const words = [prefix, anyWordOf(others)].filter(Boolean).join(' | ');
    const mayBeJoined = joinsWords(language) && stem.length >= SHORTEST_JOINED;
    return [{ ...term, folded, stem, words, mayBeJoined }];
  });
}

function contains(column: SQL, text: string): SQL {
  return sql`${column} like ${`%${text.replace(/[\\%_]/g, '\\$&')}%`}`;
}

function anyOf(conditions: SQL[]): SQL {
  return sql`(${sql.join(conditions, sql` or `)})`;
}

function matches({ size, isWord, words, folded, stem, mayBeJoined }: FoldedTerm): SQL {
  if (size) return hasSize(sql`i.folded`, size);
  if (!isWord) return contains(sql`i.folded`, folded);
  const hasWord = sql`i.words @@ ${words}::tsquery`;
  return mayBeJoined ? anyOf([hasWord, contains(sql`i.folded`, stem)]) : hasWord;
}

export function exactly(term: FoldedTerm): Criterion {
  const { size, stem } = term;
  const cases = WEIGHTS.map((weight, index) => {
    const part = sql.raw(`i.ranked[${index + 1}]`);
    const isIn = size ? sql`${part} ~ ${sizePattern(size)}` : sql`strpos(${part}, ${stem}) > 0`;
    return sql`when ${isIn} then ${sql.raw(String(weight))}`;
  });
  return {
    condition: matches(term),
    score: sql`(case ${sql.join(cases, sql` `)} else 0 end)`,
    isProminent: size ? hasSize(HEADINGS, size) : contains(HEADINGS, stem),
  };
}

function mayBeMistyped({ isWord, text }: Term): boolean {
  return isWord && text.length > 3;
}

/** Call this in a transaction before `corrected` or `loosely`. */
export async function allowTypos(tx: Database): Promise<void> {
  await tx.execute(sql`select set_config('pg_trgm.word_similarity_threshold', ${TYPO_SIMILARITY}, true)`);
}

/** Matches text that is like the term, even across a space. A size may be half typed, or the other way round. */
export function loosely(term: FoldedTerm): Criterion {
  const { size, folded } = term;
  const conditions = [matches(term)];
  if (size)
    conditions.push(
      contains(sql`i.folded`, folded),
      hasSize(sql`i.folded`, { ...size, numbers: size.numbers.toReversed() }),
    );
  if (mayBeMistyped(term)) conditions.push(sql`${folded} <% i.folded`);
  return {
    ...exactly(term),
    condition: anyOf(conditions),
    score: sql`word_similarity(${folded}, i.ranked[1])`,
  };
}

/** Matches the known words that are like the term. It is much quicker than `loosely`, which compares every text. */
export async function corrected(tx: Database, term: FoldedTerm): Promise<Criterion> {
  if (!mayBeMistyped(term)) return loosely(term);
  const corrections = await query<{ word: string; likeness: number }>(
    tx,
    sql`select word, word_similarity(${term.folded}, word) as likeness from search_words
      where ${term.folded} <% word order by likeness desc, word limit ${MAX_CORRECTIONS}`,
  );
  if (corrections.length === 0) return loosely(term);
  const anyWord = anyWordOf(corrections.map(({ word }) => word));
  const closest = corrections.slice(0, RANKED_CORRECTIONS);
  const cases = closest.map(
    ({ word, likeness }) => sql`when strpos(i.ranked[1], ${word}) > 0 then ${likeness}::real`,
  );
  return {
    condition: sql`i.words @@ (${term.words}::tsquery || ${anyWord}::tsquery)`,
    score: sql`(case ${sql.join(cases, sql` `)} else 0 end)`,
    isProminent: anyOf(closest.map(({ word }) => contains(HEADINGS, word))),
  };
}
