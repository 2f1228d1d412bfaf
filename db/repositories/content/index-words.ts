import { sql, type SQL } from 'drizzle-orm';

// The SQL that turns text into what search looks up. The index of each language uses it, and so does a search itself.

/** The words worth offering in place of a mistyped one. Numbers and SKUs are not. */
const SPELT_WORD = '^[^0-9]{2,40}$';

/** A text search configuration, or `simple` if this PostgreSQL has none of that name. */
export function configurationOf(stemmer: string): SQL {
  return stemmer === 'english'
    ? sql`'english'::regconfig`
    : sql`coalesce((select oid::regconfig from pg_ts_config where cfgname = ${stemmer} limit 1), 'simple')`;
}

/** Each text of an array, in lower case and without accents. */
export function foldedParts(texts: SQL): SQL {
  return sql`array(select lower(unaccent(part)) from unnest(${texts}) with ordinality as p(part, place) order by place)`;
}

/**
 * The words of a text and their stems, all without accents. Most stemmers need the accents to find a word's ending, but
 * shoppers often leave them out, so the text is stemmed both as it was `written` and `folded`.
 */
export function wordsOf(stemmer: string, written: SQL, folded: SQL): SQL {
  const configuration = configurationOf(stemmer);
  const withAccents = sql`|| array_to_tsvector(array(
    select plain from unnest(tsvector_to_array(to_tsvector(${configuration}, ${written}))) stem, unaccent(stem) plain where plain <> ''))`;
  return sql`(select strip(to_tsvector('simple', spaced) || to_tsvector(${configuration}, spaced)) ${stemmer === 'english' ? sql`` : withAccents}
    from regexp_replace(${folded}, '[[:punct:]]+', ' ', 'g') spaced)`;
}

/** Ends a statement whose `written` returns `words`. */
export const REMEMBER_WORDS = sql`
  insert into search_words
  select word from (select distinct unnest(tsvector_to_array(words)) as word from written) found
  where word ~ ${SPELT_WORD} order by word on conflict do nothing`;
