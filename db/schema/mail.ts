import { jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type { Mail } from '@/domain/mail/mail';
import { createdAt, id } from './columns';

/** Mail that has not gone yet. A row is deleted once it has, since links in it open accounts and orders. */
export const outbox = pgTable('outbox', {
  id: id(),
  mail: jsonb().$type<Mail>().notNull(),
  /** Why the last attempt failed. */
  error: text(),
  createdAt: createdAt(),
});
