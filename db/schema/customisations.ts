import { sql } from 'drizzle-orm';
import { boolean, index, integer, jsonb, pgTable, text, unique } from 'drizzle-orm/pg-core';
import type { OptionDisplay, OptionKind, OptionLimits, Value } from '@/domain/customisations/option';
import type { Condition, PriceRule } from '@/domain/customisations/option-schema';
import type { LengthUnit } from '@/domain/shared/units';
import { handSetPrices, id, instant } from './columns';
import { content } from './content';

/**
 * The library of things that can be customised. A stored value means something only under its kind and
 * settings (135 is a width in cm), so those are part of a type's identity: changing them makes a new type.
 */
export const customisationTypes = pgTable(
  'customisation_types',
  {
    id: id(),
    key: text().notNull(),
    kind: text().$type<OptionKind>().notNull(),
    settings: jsonb().$type<{ unit?: LengthUnit }>().notNull(),
    settingsVersion: integer().notNull().default(1),
    label: text().notNull(),
    retiredAt: instant(),
  },
  (table) => [unique().on(table.key, table.kind, table.settings)],
);

/** The values of a `choice` or `multi` type. */
export const customisations = pgTable(
  'customisations',
  {
    id: id(),
    typeId: integer()
      .notNull()
      .references(() => customisationTypes.id),
    key: text().notNull(),
    label: text().notNull(),
    swatch: text(),
    /** Links that were retired along with the value have this same time, which is how restoring finds them. */
    retiredAt: instant(),
  },
  (table) => [unique().on(table.typeId, table.key)],
);

/** Links a product to a type that it offers. */
export const productOptions = pgTable(
  'product_options',
  {
    id: id(),
    productId: integer()
      .notNull()
      .references(() => content.id),
    typeId: integer()
      .notNull()
      .references(() => customisationTypes.id),
    position: integer().notNull(),
    /** Set when the product's label differs from the library's. */
    label: text(),
    required: boolean().notNull(),
    defaultValue: jsonb().$type<Value>(),
    limits: jsonb()
      .$type<OptionLimits>()
      .notNull()
      .default(sql`'{}'`),
    display: jsonb()
      .$type<OptionDisplay>()
      .notNull()
      .default(sql`'{}'`),
    condition: jsonb().$type<Condition>(),
    leadDays: integer(),
    priceRule: jsonb().$type<PriceRule>(),
    prices: handSetPrices(),
    retiredAt: instant(),
  },
  (table) => [
    unique().on(table.productId, table.typeId),
    index().on(table.typeId),
    index('product_options_reworded')
      .on(table.typeId)
      .where(sql`label is not null`),
  ],
);

/** Links a product's option to one value that it offers. */
export const productOptionValues = pgTable(
  'product_option_values',
  {
    id: id(),
    optionId: integer()
      .notNull()
      .references(() => productOptions.id),
    customisationId: integer()
      .notNull()
      .references(() => customisations.id),
    position: integer().notNull(),
    /** Set when the product's label differs from the library's. */
    label: text(),
    /** Set when this product's swatch is not the library's. Empty for none at all. */
    swatch: text(),
    layer: text(),
    leadDays: integer(),
    /** The value to suggest to shoppers who chose this one, once it is retired. */
    replacementId: integer().references(() => customisations.id),
    priceRule: jsonb().$type<PriceRule>(),
    prices: handSetPrices(),
    retiredAt: instant(),
  },
  (table) => [
    unique().on(table.optionId, table.customisationId),
    index().on(table.customisationId),
    index('product_option_values_reworded')
      .on(table.customisationId)
      .where(sql`label is not null or swatch is not null`),
  ],
);
