import { sql } from 'drizzle-orm';
import {
  boolean,
  check,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
} from 'drizzle-orm/pg-core';
import type { Values } from '@/domain/content/fields';
import { formerUserId, ownerId } from './accounts';
import { createdAt, id, instant } from './columns';
import { content } from './content';

// Each of these is keyed by the content's id, and so serves every type.

export const contentId = () =>
  integer()
    .notNull()
    .references(() => content.id);

/** Work in progress, held apart so that the live version is left alone. */
export const contentDrafts = pgTable('content_drafts', {
  contentId: contentId().primaryKey(),
  /** Only the fields that differ from what is live, so that publishing undoes nothing done elsewhere. */
  changes: jsonb().$type<Values>().notNull(),
  /** Counts every save, so that an editor who has missed one can be told. */
  revision: integer().notNull(),
  userId: formerUserId(),
  publishAt: instant(),
  /** Why it was not published when its time came. */
  scheduleError: text(),
  updatedAt: createdAt(),
});

/** They name the content, not its next address, so a redirect is always one hop and cannot loop. */
export const formerUrls = pgTable('former_urls', { url: text().primaryKey(), contentId: contentId() });

export const tags = pgTable('tags', { id: id(), slug: text().notNull().unique(), name: text().notNull() });

export const contentTags = pgTable(
  'content_tags',
  {
    contentId: contentId(),
    tagId: integer()
      .notNull()
      .references(() => tags.id),
  },
  (table) => [primaryKey({ columns: [table.contentId, table.tagId] }), index().on(table.tagId)],
);

export const groups = pgTable('groups', { id: id(), name: text().notNull() }, (table) => [
  uniqueIndex('groups_name_unique').on(sql`lower(${table.name})`),
]);

export const groupMembers = pgTable(
  'group_members',
  {
    userId: ownerId().notNull(),
    groupId: integer()
      .notNull()
      .references(() => groups.id, { onDelete: 'cascade' }),
  },
  (table) => [primaryKey({ columns: [table.userId, table.groupId] })],
);

/** Secure content with no rows here is for anyone signed in, so a group in use must not be deleted from under it. */
export const contentGroups = pgTable(
  'content_groups',
  {
    contentId: contentId(),
    groupId: integer()
      .notNull()
      .references(() => groups.id),
  },
  (table) => [primaryKey({ columns: [table.contentId, table.groupId] })],
);

/** A comment or, with stars, a rating and its review. They share one queue. */
export const comments = pgTable(
  'comments',
  {
    id: id(),
    contentId: contentId(),
    userId: ownerId(),
    name: text().notNull(),
    body: text().notNull(),
    stars: integer(),
    approved: boolean().notNull(),
    createdAt: createdAt(),
  },
  (table) => [
    index().on(table.contentId),
    index().on(table.userId),
    uniqueIndex('comments_one_rating_each')
      .on(table.contentId, table.userId)
      .where(sql`${table.stars} is not null`),
    check('comments_stars_in_range', sql`${table.stars} between 1 and 5`),
  ],
);
