import { sql } from 'drizzle-orm';
import { boolean, index, integer, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type { Place } from '@/domain/addresses/places';
import { STANDARD_CLASS } from '@/domain/tax/tax';
import { id, percent } from './columns';

export const taxClasses = pgTable('tax_classes', {
  key: text().primaryKey(),
  name: text().notNull(),
  untaxedReason: text().notNull().default(''),
});

export const taxClass = () =>
  text()
    .notNull()
    .default(STANDARD_CLASS)
    .references(() => taxClasses.key);

export const taxRates = pgTable(
  'tax_rates',
  {
    id: id(),
    taxClass: text()
      .notNull()
      .references(() => taxClasses.key, { onDelete: 'cascade' }),
    places: jsonb().$type<Place[]>().notNull(),
    percent: percent().notNull(),
    name: text().notNull().default(''),
    level: integer().notNull().default(1),
    taxesDelivery: boolean().notNull().default(true),
    /** Set when all its places are postcodes. A shop may have very many such rates, so they are looked up by address. */
    postcodeKeys: text().array(),
  },
  (table) => [
    index().using('gin', table.postcodeKeys).with({ fastupdate: 'off' }),
    index('tax_rates_always_loaded')
      .on(table.id)
      .where(sql`${table.postcodeKeys} is null`),
  ],
);
