import { pgTable, primaryKey, text, unique } from 'drizzle-orm/pg-core';
import type { Subject } from '@/domain/languages/subjects';
import { contentId } from './content-features';

/** Translations of the owner's words that have no versions. Those of content are in its versions. */
export const translations = pgTable(
  'translations',
  {
    subject: text().$type<Subject>().notNull(),
    key: text().notNull(),
    language: text().notNull(),
    field: text().notNull(),
    text: text().notNull(),
    /** The fingerprint of the text that it was translated from. */
    source: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.subject, table.key, table.language, table.field] })],
);

/** An index of the paths in the current versions' translations, which finds content by them and keeps them unique. */
export const translatedPaths = pgTable(
  'translated_paths',
  {
    contentId: contentId(),
    language: text().notNull(),
    type: text().notNull(),
    path: text().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.contentId, table.language] }),
    unique().on(table.type, table.path, table.language),
  ],
);
