import { sql } from 'drizzle-orm';
import { boolean, check, integer, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type { Mail } from '@/domain/mail/mail';
import type { Security } from '@/domain/mail/mail-server';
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

export const mailAccountColumns = () => ({
  host: text().notNull(),
  port: integer().notNull(),
  security: text().$type<Security>().notNull(),
  username: text().notNull(),
  sealedPassword: text().notNull(),
  savedAt: createdAt(),
});

/** The SMTP server that was set in the admin. It has at most one row. */
export const mailServer = pgTable(
  'mail_server',
  { id: boolean().primaryKey().default(true), ...mailAccountColumns(), fromAddress: text().notNull() },
  (table) => [check('mail_server_has_one_row', sql`${table.id}`)],
);
