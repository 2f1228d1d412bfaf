import { sql } from 'drizzle-orm';
import { boolean, check, integer, pgTable, text } from 'drizzle-orm/pg-core';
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
