import { index, integer, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { ownerId, sessions, token } from './accounts';
import { createdAt, instant } from './columns';

/** A user's authenticator app. The row exists only once they have confirmed it with a code. */
export const secondFactors = pgTable('second_factors', {
  userId: ownerId().primaryKey(),
  sealedSecret: text().notNull(),
  /** The 30-second step of the last code that was accepted. Only a later one is accepted next. */
  lastStep: integer().notNull(),
  /** The hashes of the recovery codes that have not been used. */
  recoveryHashes: text().array().notNull(),
});

/** An authenticator app that is being set up. It belongs to one session, so that no other can read its key. */
export const secondFactorSetups = pgTable('second_factor_setups', {
  tokenHash: text()
    .primaryKey()
    .references(() => sessions.tokenHash, { onDelete: 'cascade' }),
  sealedSecret: text().notNull(),
  expiresAt: instant().notNull(),
});

/** Someone who has passed the first step of signing in, and has yet to give a code. This is not a session. */
export const pendingSignIns = pgTable(
  'pending_sign_ins',
  { ...token(), userId: ownerId().notNull() },
  (table) => [index().on(table.userId)],
);

/** An OpenID Connect provider that people may sign in with. */
export const signInProviders = pgTable('sign_in_providers', {
  /** The last part of its callback URL. */
  key: text().primaryKey(),
  name: text().notNull(),
  issuer: text().notNull(),
  clientId: text().notNull(),
  sealedSecret: text().notNull(),
});

/** A user's account at a provider. Microsoft has an issuer for each organisation, so the provider alone does not give it. */
export const identities = pgTable(
  'identities',
  {
    provider: text()
      .notNull()
      .references(() => signInProviders.key, { onDelete: 'cascade' }),
    issuer: text().notNull(),
    subject: text().notNull(),
    userId: ownerId().notNull(),
    linkedAt: createdAt(),
  },
  (table) => [
    primaryKey({ columns: [table.provider, table.issuer, table.subject] }),
    index().on(table.userId),
  ],
);
