import { sql } from 'drizzle-orm';
import { boolean, check, integer, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type { Appearance, Feature } from '@/domain/appearance';
import { id, money } from './columns';

/** The shop's settings. It has exactly one row. */
export const shop = pgTable(
  'shop',
  {
    id: boolean().primaryKey().default(true),
    name: text().notNull().default('Bespoke'),
    tagline: text().notNull().default('Made to order'),
    currency: text().notNull().default('GBP'),
    locale: text().notNull().default('en-GB'),
    country: text().notNull().default('GB'),
    timeZone: text().notNull().default('Europe/London'),
    bankDetails: text().notNull().default(''),
    /** Whatever differs from `defaultAppearance`. */
    appearance: jsonb().$type<Partial<Appearance>>().notNull().default({}),
    featuresOff: jsonb().$type<Feature[]>().notNull().default([]),
    autoApprove: boolean().notNull().default(false),
  },
  (table) => [check('shop_has_one_row', sql`${table.id}`)],
);

export const deliveryMethods = pgTable('delivery_methods', {
  id: id(),
  key: text().notNull().unique(),
  name: text().notNull(),
  price: money().notNull(),
  position: integer().notNull().default(0),
});

export type Shop = typeof shop.$inferSelect;
