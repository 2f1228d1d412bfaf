import { sql } from 'drizzle-orm';
import { boolean, check, index, integer, numeric, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { id, money } from './columns';
import { groups } from './content-features';
import { setId } from './listings';
import { products } from './products';

export const priceLists = pgTable(
  'price_lists',
  {
    id: id(),
    key: text().notNull().unique(),
    name: text().notNull(),
    /** Null for the shop's own currency, whichever that is. */
    currency: text(),
    countries: text().array().notNull(),
    groupId: integer().references(() => groups.id),
    rate: numeric({ precision: 15, scale: 8, mode: 'number' }).notNull(),
    percent: numeric({ precision: 7, scale: 3, mode: 'number' }).notNull(),
    roundTo: integer().notNull(),
  },
  (table) => [
    check(
      'price_lists_are_sensible',
      sql`${table.rate} > 0 and ${table.percent} > -100 and ${table.roundTo} > 0`,
    ),
  ],
);

/** The prices in `products` over again for each price list, so that its listings can sort and filter by an index too. */
export const listingPrices = pgTable(
  'listing_prices',
  {
    priceListId: integer()
      .notNull()
      .references(() => priceLists.id, { onDelete: 'cascade' }),
    productId: integer()
      .notNull()
      .references(() => products.id, { onDelete: 'cascade' }),
    lowestPrice: money().notNull(),
    usualPrice: money(),
    priceVaries: boolean().notNull(),
    priceSetId: setId(),
  },
  (table) => [
    primaryKey({ columns: [table.productId, table.priceListId] }),
    index().on(table.priceListId, table.lowestPrice, table.productId),
  ],
);
