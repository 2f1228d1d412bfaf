import { boolean, index, integer, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import type { Entry } from '@/domain/customers/timeline';
import { id } from './columns';
import { entities, entityId } from './customers';
import { events } from './events';
import { attachments } from './help-desk';

/** An entry either shows an event, or is a post that someone wrote, which has a row in `timeline_notes`. */
export const timelineEntries = pgTable(
  'timeline_entries',
  {
    id: id(),
    type: text().$type<Entry['type']>().notNull(),
    posterId: integer().references(() => entities.id, { onDelete: 'set null' }),
    entityId: entityId(),
    staffOnly: boolean().notNull().default(true),
    eventId: integer().references(() => events.id, { onDelete: 'cascade' }),
    /** To the millisecond, to match the cursor for paging. */
    createdAt: timestamp({ withTimezone: true, precision: 3 }).notNull().defaultNow(),
  },
  (table) => [
    index().on(table.createdAt, table.id),
    index().on(table.entityId, table.createdAt, table.id),
    index().on(table.posterId),
    index().on(table.eventId),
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
