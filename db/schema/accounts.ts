import { index, integer, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type { Grant } from '@/domain/access/permissions';
import type { Address } from '@/domain/addresses/address';
import { createdAt, id, instant } from './columns';

/** A named set of permissions. Every user has one role. */
export const roles = pgTable('roles', {
  /** Made from its first name, and never changed, because `bespoke admin --role` takes it. */
  key: text().primaryKey(),
  name: text().notNull(),
  permissions: text().array().$type<Grant[]>().notNull(),
});

export const users = pgTable('users', {
  id: id(),
  /** In lower case. */
  email: text().notNull().unique(),
  name: text().notNull(),
  /** Someone who has only signed in through a provider has none. */
  passwordHash: text(),
  role: text()
    .notNull()
    .default('customer')
    .references(() => roles.key),
  /** The language that they last signed in with, for their mail. Null means the shop's first language. */
  language: text(),
  createdAt: createdAt(),
});

/** A reference to a user, for a row that is deleted with them. */
export const ownerId = () => integer().references(() => users.id, { onDelete: 'cascade' });

/** A reference to a user, for a row that stays when they are deleted. */
export const formerUserId = () => integer().references(() => users.id, { onDelete: 'set null' });

/** Tokens are kept only as hashes, so that a copy of the database signs nobody in. */
export const token = () => ({ tokenHash: text().primaryKey(), expiresAt: instant().notNull() });

/**
 * An account whose e-mail address is not verified yet. Each attempt has its own row, so a stranger's attempt
 * cannot alter the owner's.
 */
export const registrations = pgTable(
  'registrations',
  { ...token(), email: text().notNull(), name: text().notNull(), passwordHash: text().notNull() },
  (table) => [index().on(table.email)],
);

export const sessions = pgTable(
  'sessions',
  {
    ...token(),
    /** Names the session in a form, where its token must not appear. */
    id: integer().generatedAlwaysAsIdentity(),
    userId: ownerId().notNull(),
    /** Such as "Firefox on Windows". It is empty if the browser is not known. */
    browser: text().notNull().default(''),
    startedAt: createdAt(),
    lastSeenAt: createdAt(),
  },
  (table) => [index().on(table.userId)],
);

export const passwordResets = pgTable(
  'password_resets',
  { ...token(), userId: ownerId().notNull() },
  (table) => [index().on(table.userId)],
);

/** An offer of a role to an e-mail address, which may or may not have an account. */
export const invitations = pgTable('invitations', {
  ...token(),
  email: text().notNull().unique(),
  role: text()
    .notNull()
    .references(() => roles.key, { onDelete: 'cascade' }),
  inviterId: ownerId().notNull(),
});

export const addresses = pgTable(
  'addresses',
  { id: id(), userId: ownerId().notNull(), address: jsonb().$type<Address>().notNull() },
  (table) => [index().on(table.userId)],
);

export const rateLimits = pgTable('rate_limits', {
  key: text().primaryKey(),
  attempts: integer().notNull(),
  expiresAt: instant().notNull(),
});
