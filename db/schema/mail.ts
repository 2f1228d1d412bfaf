import { jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type { Mail } from '@/domain/mail/mail';
import { createdAt, id, instant } from './columns';

/** Mail that has not gone yet. A row is deleted once its mail is sent, since links in it open accounts and orders. */
export const outbox = pgTable('outbox', {
  id: id(),
  mail: jsonb().$type<Mail>().notNull(),
  /** Why the last attempt failed. */
  error: text(),
  /** When the shop stopped trying. From then on the mail goes only if an administrator asks. */
  failedAt: instant(),
  createdAt: createdAt(),
});
