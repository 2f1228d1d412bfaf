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
import { authorKeyId } from './integrations';

// Each of these tables is keyed by the content's id, and so serves every type.

export const contentId = () =>
  integer()
    .notNull()
    .references(() => content.id);

/** An editor's unpublished changes. They are stored apart from the live version. */
export const contentDrafts = pgTable('content_drafts', {
  contentId: contentId().primaryKey(),
  /** Only the fields that differ from what is live, so that publishing does not undo a change made on another screen. */
  changes: jsonb().$type<Values>().notNull(),
  /** Goes up with every save, which is how a conflict between two editors is detected. */
  revision: integer().notNull(),
  userId: formerUserId(),
  keyId: authorKeyId(),
  publishAt: instant(),
  /** Why publishing failed at the scheduled time. */
  scheduleError: text(),
  updatedAt: createdAt(),
});

/** A former URL refers to the content and not to a newer URL, so a redirect is always one hop and cannot loop. */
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

/** Secure content with no rows here is for anyone signed in, so a group that is in use cannot be deleted. */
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

/** A row with stars is a rating and its review. Any other is a comment. Both go through the same moderation. */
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
