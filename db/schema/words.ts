import { pgTable, primaryKey, text } from 'drizzle-orm/pg-core';

/** An owner's own text for a message of the catalogue. A message with no row here has its built-in text. */
export const wordings = pgTable(
  'wordings',
  {
    language: text().notNull(),
    key: text().notNull(),
    /** In ICU's message format. */
    text: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.language, table.key] })],
);
