import { index, integer, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import type { Grant } from '@/domain/access/permissions';
import { formerUserId } from './accounts';
import { createdAt, id, instant } from './columns';

/** A key is revoked and never deleted, so that the change log can go on naming it. */
export const apiKeys = pgTable('api_keys', {
  id: id(),
  name: text().notNull(),
  tokenHash: text().notNull().unique(),
  /** The key's last four characters, by which its holder can recognise it. */
  ending: text().notNull(),
  permissions: text().array().$type<Grant[]>().notNull(),
  /** Who made it. Null for a key that the `api-key` command made. */
  userId: formerUserId(),
  createdAt: createdAt(),
  lastUsedAt: instant(),
  revokedAt: instant(),
});

/** Beside a reference to a user, for a row whose author may be an API key instead. */
export const authorKeyId = () => integer().references(() => apiKeys.id);

/** A POST to the admin API that came with an `Idempotency-Key`. The row is written before the request is carried out. */
export const idempotencyKeys = pgTable(
  'idempotency_keys',
  {
    keyId: integer()
      .notNull()
      .references(() => apiKeys.id),
    /** A client may put anything in its key, such as an e-mail address, so only a hash is kept. */
    tokenHash: text().notNull(),
    requestHash: text().notNull(),
    state: text().$type<'running' | 'answered' | 'unanswerable'>().notNull().default('running'),
    /** Sealed, since an answer may hold a secret. */
    answer: text(),
    /** The records that the answer shows, such as `order:100001`, by which erasure finds it. */
    about: text().array(),
    createdAt: createdAt(),
  },
  (table) => [primaryKey({ columns: [table.keyId, table.tokenHash] }), index().on(table.createdAt)],
);

/** Triggers add a row when an item of a list changes. They never update one, so no write waits for another. */
export const unstampedUpdates = pgTable('unstamped_updates', {
  list: text().notNull(),
  itemId: integer().notNull(),
  writtenAt: instant().notNull(),
});

/** When each item of a list last changed, as a client that polls is told. */
export const updateStamps = pgTable(
  'update_stamps',
  { list: text().notNull(), itemId: integer().notNull(), updatedAt: instant().notNull() },
  (table) => [
    primaryKey({ columns: [table.list, table.itemId] }),
    index().on(table.list, table.updatedAt, table.itemId),
  ],
);

/** When each list was last stamped. Every stamp that is given from now on is later. */
export const stampedLists = pgTable('stamped_lists', {
  list: text().primaryKey(),
  stampedAt: instant().notNull(),
});
