import { sql } from 'drizzle-orm';
import { customType, index, jsonb, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import type { Image } from '@/domain/shared/field-schemas';
import type { Phrase } from '@/domain/shared/phrase';
import { instant } from './columns';
import { contentId } from './content-features';

const tsvector = customType<{ data: string }>({ dataType: () => 'tsvector' });

/** The data that lists and search need, in one shape for every type. `indexContent` rewrites it with each new version. */
export const contentIndex = pgTable(
  'content_index',
  {
    contentId: contentId().primaryKey(),
    image: jsonb().$type<Image>(),
    /** The line for lists, in English with the shop's formats. */
    detail: text().notNull(),
    /** The same line for a reader of any language, if it has a date or built-in words. */
    detailPhrase: jsonb().$type<Phrase>(),
    sortAt: instant(),
    closesAt: instant(),
    /** The plain text from which search cuts its snippets. */
    excerpt: text().notNull(),
    /** Name, title, heading, body and the rest, in the order that they rank: in lower case, without accents. */
    ranked: text().array().notNull(),
    /** All of `ranked`, as one text and as words. */
    folded: text().notNull(),
    words: tsvector().notNull(),
    /** What `words` were stemmed with, so that a change of the shop's first language rewrites them. */
    stemmer: text().notNull().default('english'),
  },
  (table) => [
    index().using('gin', table.words),
    index()
      .on(table.closesAt)
      .where(sql`${table.closesAt} is not null`),
    index('content_index_folded_index').using('gin', sql`${table.folded} gin_trgm_ops`),
    // These two let search find the best of very many hits without scoring them all.
    index('content_index_headings').using(
      'gin',
      sql`(ranked[1] || ' ' || ranked[2] || ' ' || ranked[3]) gin_trgm_ops`,
    ),
    index('content_index_by_length').on(sql`length(ranked[1])`, table.contentId),
  ],
);

/** The text of `content_index` in the shop's other languages, for the content that reads differently in them. */
export const translatedIndex = pgTable(
  'translated_index',
  {
    contentId: contentId(),
    language: text().notNull(),
    /** What listings sort by. */
    name: text().notNull(),
    excerpt: text().notNull(),
    ranked: text().array().notNull(),
    folded: text().notNull(),
    words: tsvector().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.contentId, table.language] }),
    index().using('gin', table.words),
    index('translated_index_folded_index').using('gin', sql`${table.folded} gin_trgm_ops`),
    index('translated_index_by_length').on(table.language, sql`length(ranked[1])`, table.contentId),
  ],
);

/** Every word that the index has held, in which search looks for what a mistyped one was meant to be. */
export const searchWords = pgTable('search_words', { word: text().primaryKey() }, (table) => [
  index('search_words_trigrams').using('gin', sql`${table.word} gin_trgm_ops`),
]);
