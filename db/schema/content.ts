import { sql } from 'drizzle-orm';
import {
  boolean,
  doublePrecision,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  unique,
  type AnyPgColumn,
} from 'drizzle-orm/pg-core';
import type { Translations } from '@/domain/languages/translations';
import { formerUserId } from './accounts';
import { createdAt, id, instant } from './columns';
import { taxClass } from './tax';

export const contentTypes = pgTable('content_types', {
  reference: text().primaryKey(),
  name: text().notNull(),
  urlPrefix: text().notNull(),
  enabled: boolean().notNull().default(true),
  /** The tax class of everything sold of this type. Products each have their own instead. */
  taxClass: taxClass(),
});

/** The identity of anything published, with the settings that are not versioned. */
export const content = pgTable(
  'content',
  {
    id: id(),
    type: text()
      .notNull()
      .references(() => contentTypes.reference),
    path: text().notNull(),
    parentId: integer().references((): AnyPgColumn => content.id),
    position: integer().notNull().default(0),
    /** Null only inside the transaction that creates the content. */
    currentVersionId: integer().references((): AnyPgColumn => contentVersions.id),
    active: boolean().notNull().default(true),
    secure: boolean().notNull().default(false),
    /** If this is false, a page or category ignores the restrictions of its ancestors. */
    inheritsAccess: boolean().notNull().default(true),
    /** The ids of the secure pages above it whose restrictions it inherits. `updateInheritedAccess` writes it. */
    restrictedBy: integer()
      .array()
      .notNull()
      .default(sql`'{}'`),
    commentable: boolean().notNull().default(false),
    inMenu: boolean().notNull().default(true),
    latitude: doublePrecision(),
    longitude: doublePrecision(),
    authorId: formerUserId(),
    createdAt: createdAt(),
    /** When it was first published, or null if it never has been. */
    publishedAt: instant(),
    deletedAt: instant(),
  },
  (table) => [
    unique().on(table.type, table.path),
    index().on(table.parentId),
    index().on(table.type, table.currentVersionId),
    index('content_restricted')
      .on(table.id)
      .where(sql`${table.secure} or ${table.restrictedBy} <> '{}'`),
    // This must match the condition in `hiddenIds`.
    index('content_withheld')
      .on(table.id)
      .where(
        sql`not ${table.active} or ${table.deletedAt} is not null or ${table.secure} or ${table.restrictedBy} <> '{}'`,
      ),
  ],
);

/** Immutable: a trigger refuses updates. */
export const contentVersions = pgTable(
  'content_versions',
  {
    id: id(),
    contentId: integer()
      .notNull()
      .references(() => content.id),
    /** The content's type at the time, which says where this version's own fields are. */
    type: text().notNull(),
    /** No foreign key: a version is immutable, even when its author's account is deleted. */
    authorId: integer(),
    /** The API key that wrote it, if no user did. */
    keyId: integer(),
    name: text().notNull(),
    heading: text().notNull(),
    title: text().notNull(),
    summary: text().notNull(),
    /** Sanitised HTML. */
    body: text().notNull(),
    metaKeywords: text().notNull(),
    metaDescription: text().notNull(),
    metaRobots: text().notNull(),
    /** Its text fields and its path in the shop's other languages. */
    translations: jsonb().$type<Translations>().notNull().default({}),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.contentId)],
);

/** One row each time a version becomes the current one. */
export const contentHistory = pgTable(
  'content_history',
  {
    id: id(),
    contentId: integer()
      .notNull()
      .references(() => content.id),
    versionId: integer()
      .notNull()
      .references(() => contentVersions.id),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.contentId)],
);

export const contentCategories = pgTable(
  'content_categories',
  {
    contentId: integer()
      .notNull()
      .references(() => content.id),
    categoryId: integer()
      .notNull()
      .references(() => content.id),
    position: integer().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.contentId, table.categoryId] }),
    index().on(table.categoryId, table.contentId),
  ],
);

/** The key of a type's extension table. */
export const versionKey = () =>
  integer()
    .primaryKey()
    .references(() => contentVersions.id);

export type VersionFields = Omit<
  typeof contentVersions.$inferSelect,
  'id' | 'contentId' | 'type' | 'authorId' | 'keyId' | 'translations' | 'createdAt'
>;
