import { index, integer, jsonb, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import type { MediaItem } from '@/domain/media/media';
import { createdAt } from './columns';
import { contentId } from './content-features';

/** Editors' pictures and files. */
export const media = pgTable('media', {
  id: uuid().primaryKey(),
  name: text().notNull(),
  bytes: integer().notNull(),
  alt: text().notNull().default(''),
  width: integer(),
  height: integer(),
  camera: jsonb().$type<MediaItem['camera']>().notNull(),
  createdAt: createdAt(),
});

/** Records the content that has ever used each picture. A picture that only secure content has used is secure too. */
export const mediaUses = pgTable(
  'media_uses',
  {
    mediaId: uuid()
      .notNull()
      .references(() => media.id),
    contentId: contentId(),
  },
  (table) => [primaryKey({ columns: [table.mediaId, table.contentId] }), index().on(table.contentId)],
);

/** Where an imported picture came from, so that importing again does not duplicate it. */
export const mediaSources = pgTable('media_sources', {
  source: text().primaryKey(),
  mediaId: uuid()
    .notNull()
    .references(() => media.id, { onDelete: 'cascade' }),
  /** A hash of the file as it arrived. */
  digest: text().notNull(),
});
