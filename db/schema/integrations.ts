import { integer, pgTable, text } from 'drizzle-orm/pg-core';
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
