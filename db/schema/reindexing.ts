import { boolean, integer, pgTable } from 'drizzle-orm/pg-core';
import { id } from './columns';

/** Products that wait to be indexed and priced again. Finished batches stay until all are, to measure progress. */
export const reindexBatches = pgTable('reindex_batches', {
  id: id(),
  productIds: integer().array().notNull(),
  done: boolean().notNull().default(false),
});
