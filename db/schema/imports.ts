import { boolean, integer, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { ImportRun } from '@/domain/imports/run';
import { createdAt } from './columns';

/** A file that was uploaded in the admin, on its way through preview and import. */
export const imports = pgTable('imports', {
  id: uuid().primaryKey(),
  name: text().notNull(),
  state: text().$type<ImportRun['state']>().notNull(),
  map: jsonb().$type<ImportRun['map']>().notNull().default({}),
  fetchImages: boolean().notNull().default(false),
  percent: integer().notNull().default(0),
  outcome: jsonb().$type<ImportRun['outcome']>(),
  createdAt: createdAt(),
  updatedAt: createdAt(),
});
