import { sql } from 'drizzle-orm';
import {
  boolean,
  check,
  date,
  index,
  integer,
  numeric,
  pgTable,
  text,
  unique,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { ownerId } from './accounts';
import { createdAt, id, money } from './columns';
import { content } from './content';
import { organisations } from './customers';
import { productOptions, productOptionValues } from './customisations';
import { discounts } from './discounts';

/** A guest's basket or a user's basket. A row that has a name is one of a user's saved orders. */
export const baskets = pgTable(
  'baskets',
  {
    id: id(),
    /** A hash of the guest's cookie, so that a copy of the database opens nobody's basket. */
    tokenHash: text().unique('baskets_token_hash_unique'),
    userId: ownerId(),
    name: text(),
    /** The country that the shopper chose, which decides their price list. Null is the shop's own. */
    country: text(),
    discountId: integer().references(() => discounts.id, { onDelete: 'set null' }),
    shareToken: text().unique('baskets_share_token_unique'),
    /** The colleagues that a saved order is shared with. */
    organisationId: integer().references(() => organisations.entityId, { onDelete: 'set null' }),
    createdAt: createdAt(),
    updatedAt: createdAt(),
  },
  (table) => [
    index().on(table.userId),
    index()
      .on(table.organisationId)
      .where(sql`${table.organisationId} is not null`),
    uniqueIndex('baskets_one_for_each_user')
      .on(table.userId)
      .where(sql`${table.name} is null`),
    check('baskets_have_one_owner', sql`num_nonnulls(${table.tokenHash}, ${table.userId}) = 1`),
  ],
);

export const uploads = pgTable(
  'uploads',
  {
    id: uuid().primaryKey(),
    /** The basket whose shopper sent it. */
    basketId: integer().references(() => baskets.id, { onDelete: 'set null' }),
    name: text().notNull(),
    contentType: text().notNull(),
    width: integer().notNull(),
    height: integer().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.basketId)],
);

/** The price list that any kind of line was priced in. They are all null for the shop's own prices. */
export const priceListColumns = () => ({
  /** The list's key. It is no foreign key, because a line must still know its currency once the list is removed. */
  priceList: text(),
  currency: text(),
  /** The base price before it was converted, which tells a real change of price from a change of list. */
  shopBasePrice: money(),
});

export const basketLines = pgTable(
  'basket_lines',
  {
    id: uuid().primaryKey(),
    basketId: integer()
      .notNull()
      .references(() => baskets.id, { onDelete: 'cascade' }),
    productId: integer()
      .notNull()
      .references(() => content.id),
    position: integer().notNull(),
    quantity: integer().notNull(),
    removed: boolean().notNull(),
    /** The name and price that the shopper last saw. */
    name: text().notNull(),
    basePrice: money().notNull(),
    ...priceListColumns(),
    /** The shop's own currency at the time, so that a change of it need not write any basket. Null means today's. */
    shopCurrency: text(),
  },
  (table) => [index().on(table.basketId), index().on(table.productId)],
);

/** One chosen customisation, on any kind of line. With no value at all, it records that the shopper cleared a default. */
export const customisationColumns = () => ({
  optionId: integer()
    .notNull()
    .references(() => productOptions.id),
  valueId: integer().references(() => productOptionValues.id),
  textValue: text(),
  numberValue: numeric({ precision: 12, scale: 3, mode: 'number' }),
  dateValue: date(),
  booleanValue: boolean(),
  uploadId: uuid().references(() => uploads.id),
  /** The labels and price that the shopper last saw. */
  label: text().notNull(),
  valueLabel: text().notNull(),
  price: money().notNull(),
  /** On a line in a price list, the price before it was converted. */
  shopPrice: money(),
});

export const basketChoices = pgTable(
  'basket_choices',
  {
    lineId: uuid()
      .notNull()
      .references(() => basketLines.id, { onDelete: 'cascade' }),
    ...customisationColumns(),
  },
  (table) => [
    unique().on(table.lineId, table.optionId, table.valueId).nullsNotDistinct(),
    index().on(table.optionId, table.valueId),
    index()
      .on(table.uploadId)
      .where(sql`${table.uploadId} is not null`),
  ],
);
