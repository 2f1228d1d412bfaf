import { bigint, boolean, index, integer, jsonb, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { money } from './columns';

// Many products offer the same values at the same surcharges, so a filter is answered once for each set and not for each
// product. A set's id is a hash of its rows, which are therefore never updated.

export const setId = () => bigint({ mode: 'number' });

/** The values that a product offers, by their keys. */
export const optionSets = pgTable(
  'option_sets',
  {
    setId: setId().notNull(),
    option: text().notNull(),
    value: text().notNull(),
    /** Whether the option is shown only for some answers to another. */
    isConditional: boolean().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.setId, table.option, table.value] }),
    index().on(table.option, table.value),
  ],
);

/** A product's rows from `valuePrices`. */
export const priceSets = pgTable(
  'price_sets',
  {
    setId: setId().notNull(),
    position: integer().notNull(),
    extra: money().notNull(),
    surcharges: jsonb().$type<Record<string, number>>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.setId, table.position] })],
);
