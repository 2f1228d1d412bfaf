import { sql } from 'drizzle-orm';
import { boolean, date, index, integer, jsonb, pgTable, primaryKey, text, unique } from 'drizzle-orm/pg-core';
import type { PriceRecord } from '@/domain/products/price-record';
import type { ProductTerms } from '@/domain/products/product-terms';
import { handSetPrices, id, instant, money } from './columns';
import { content } from './content';
import { productOptionValues } from './customisations';
import { setId } from './listings';

/** The parts of a product that are not versioned. */
export const products = pgTable(
  'products',
  {
    id: integer()
      .primaryKey()
      .references(() => content.id),
    legacyId: text(),
    terms: jsonb().$type<ProductTerms>().notNull().default({}),
    prices: handSetPrices(),
    /** Worked out whenever the product is saved, so that listings can sort by it. */
    lowestPrice: money().notNull(),
    /** The lowest price of the 30 days before a sale, while the sale is below it. */
    usualPrice: money(),
    priceVaries: boolean().notNull(),
    /** The date on which a sale next starts or stops, when the prices above must be worked out again. */
    repriceOn: date(),
    /** Copied from the current version, so that listings can sort and filter with this table alone. */
    sortName: text().notNull().default(''),
    featured: boolean().notNull().default(false),
    /** Its sets in `option_sets` and `price_sets`, if it has any. */
    optionSetId: setId(),
    priceSetId: setId(),
  },
  (table) => [
    index().on(table.lowestPrice, table.id),
    index().on(table.sortName, table.id),
    index('products_featured_first').on(table.featured.desc().nullsFirst(), table.id),
    index().on(table.legacyId),
    index()
      .on(table.repriceOn)
      .where(sql`${table.repriceOn} is not null`),
  ],
);

/** A product's prices now, and as far back as a struck-through price needs them. */
export const priceHistories = pgTable('price_histories', {
  productId: integer()
    .primaryKey()
    .references(() => content.id, { onDelete: 'cascade' }),
  records: jsonb().$type<PriceRecord[]>().notNull(),
});

export const variants = pgTable(
  'variants',
  {
    id: id(),
    productId: integer()
      .notNull()
      .references(() => content.id),
    /** Its values' ids in ascending order, to keep combinations unique. Empty for a product's only variant. */
    combination: text().notNull(),
    position: integer().notNull(),
    /** SKU, price and weight are the product's when null. */
    sku: text(),
    price: money(),
    weightGrams: integer(),
    salePrice: money(),
    prices: handSetPrices(),
    /** The last count, or null when stock is not tracked. Read `stockLeft`, which takes off the sales made since. */
    stock: integer(),
    /** How much of `variant_sales.sold` has been taken off the count already. */
    salesCounted: integer().notNull().default(0),
    backorder: boolean().notNull(),
    retiredAt: instant(),
  },
  (table) => [
    unique().on(table.productId, table.combination),
    index()
      .on(table.sku)
      .where(sql`${table.sku} is not null`),
    // The dashboard lists these. The 5 must match LOW_STOCK.
    index('variants_running_low')
      .on(table.productId)
      .where(sql`${table.stock} <= 5`),
  ],
);

/** Sales write this row and edits write the variant's, so that a checkout never waits for an import. */
export const variantSales = pgTable('variant_sales', {
  variantId: integer()
    .primaryKey()
    .references(() => variants.id, { onDelete: 'cascade' }),
  /** A running total of recent sales, less what has been put back. */
  sold: integer().notNull(),
});

export const variantValues = pgTable(
  'variant_values',
  {
    variantId: integer()
      .notNull()
      .references(() => variants.id),
    valueId: integer()
      .notNull()
      .references(() => productOptionValues.id),
  },
  (table) => [primaryKey({ columns: [table.variantId, table.valueId] }), index().on(table.valueId)],
);
