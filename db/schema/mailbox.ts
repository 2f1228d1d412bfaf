import { sql } from 'drizzle-orm';
import { bigint, integer, pgTable, text, unique, uniqueIndex } from 'drizzle-orm/pg-core';
import { createdAt, id, instant } from './columns';
import { mailAccountColumns } from './mail';

/** IMAP's numbers are unsigned, so they do not fit an integer. */
const imapNumber = () => bigint({ mode: 'number' }).notNull();

/** The IMAP folder that the help desk collects from. It has at most one row, and another folder gets another id. */
export const mailbox = pgTable(
  'mailbox',
  {
    id: id(),
    ...mailAccountColumns(),
    folder: text().notNull(),
    /** Mail from before this is left alone. */
    since: instant().notNull(),
    uidValidity: imapNumber(),
    lastUid: imapNumber(),
    lastOldUid: imapNumber(),
    nextCheckAt: createdAt(),
    checkedAt: instant(),
    /** Why the last check failed. */
    problem: text(),
    /** How many messages have been filed from it. */
    filed: integer().notNull().default(0),
  },
  () => [uniqueIndex('mailbox_has_one_row').on(sql`(true)`)],
);

/** Messages that have been seen in the mailbox, and not filed. Each is tried on its own, so none holds up another. */
export const mailboxQueue = pgTable(
  'mailbox_queue',
  {
    id: id(),
    mailboxId: integer()
      .notNull()
      .references(() => mailbox.id, { onDelete: 'cascade' }),
    uidValidity: imapNumber(),
    uid: imapNumber(),
    arrivedAt: instant().notNull(),
    tries: integer().notNull().default(0),
    /** Null once the shop has given up. */
    nextTryAt: instant().defaultNow(),
    problem: text(),
  },
  (table) => [unique().on(table.mailboxId, table.uidValidity, table.uid)],
);

/**
 * A hash of the id and sender of each e-mail that has been filed. It outlives erasure, so that an erased person's mail is
 * not filed again from a mailbox that still has it.
 */
export const filedMail = pgTable('filed_mail', { digest: text().primaryKey() });
