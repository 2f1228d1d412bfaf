import { sql } from 'drizzle-orm';
import { boolean, index, integer, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import type { Entry } from '@/domain/customers/timeline';
import { id } from './columns';
import { comments } from './content-features';
import { entities, entityId } from './customers';
import { attachments, tickets } from './help-desk';
import { orders } from './orders';

/** An event is written by a trigger on the row that it names, and goes when that row does. */
export const timelineEntries = pgTable(
  'timeline_entries',
  {
    id: id(),
    type: text().$type<Entry['type']>().notNull(),
    posterId: integer().references(() => entities.id, { onDelete: 'set null' }),
    entityId: entityId(),
    staffOnly: boolean().notNull().default(true),
    orderId: integer().references(() => orders.id, { onDelete: 'cascade' }),
    commentId: integer().references(() => comments.id, { onDelete: 'cascade' }),
    ticketId: integer().references(() => tickets.id, { onDelete: 'cascade' }),
    /** To the millisecond, as a page's key has it. */
    createdAt: timestamp({ withTimezone: true, precision: 3 }).notNull().defaultNow(),
  },
  (table) => [
    index().on(table.createdAt, table.id),
    index().on(table.entityId, table.createdAt, table.id),
    index().on(table.posterId),
    ...[table.commentId, table.ticketId].map((column) =>
      index()
        .on(column)
        .where(sql`${column} is not null`),
    ),
  ],
);

export const timelineNotes = pgTable('timeline_notes', {
  entryId: integer()
    .primaryKey()
    .references(() => timelineEntries.id, { onDelete: 'cascade' }),
  body: text().notNull(),
});

const noteId = () =>
  integer()
    .primaryKey()
    .references(() => timelineNotes.entryId, { onDelete: 'cascade' });

export const timelineImages = pgTable('timeline_images', {
  entryId: noteId(),
  attachmentId: uuid()
    .notNull()
    .unique('timeline_images_attachment_id_unique')
    .references(() => attachments.id),
});

/** A link to a page or to a video. */
export const timelineLinks = pgTable('timeline_links', { entryId: noteId(), url: text().notNull() });
