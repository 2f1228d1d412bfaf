import { boolean, date, integer, jsonb, numeric, pgTable, text } from 'drizzle-orm/pg-core';
import type { Place } from '@/domain/addresses/places';
import type { DeliveryMethod, WeightBand } from '@/domain/delivery/delivery';
import type { Discount } from '@/domain/discounts/discounts';
import { STANDARD_CLASS } from '@/domain/tax/tax';
import { id, money, percent } from './columns';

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

export const taxRates = pgTable('tax_rates', {
  id: id(),
  taxClass: text()
    .notNull()
    .references(() => taxClasses.key, { onDelete: 'cascade' }),
  places: jsonb().$type<Place[]>().notNull(),
  percent: percent().notNull(),
});

export const deliveryZones = pgTable('delivery_zones', {
  id: id(),
  name: text().notNull(),
  places: jsonb().$type<Place[]>().notNull(),
});

export const deliveryMethods = pgTable('delivery_methods', {
  id: id(),
  zoneId: integer()
    .notNull()
    .references(() => deliveryZones.id, { onDelete: 'cascade' }),
  key: text().notNull().unique(),
  name: text().notNull(),
  kind: text().$type<DeliveryMethod['kind']>().notNull().default('flat'),
  price: money().notNull(),
  bands: jsonb().$type<WeightBand[]>().notNull().default([]),
  freeFrom: money(),
  transitDays: integer(),
  taxClass: taxClass(),
  taxFollowsGoods: boolean().notNull().default(false),
  note: text().notNull().default(''),
  position: integer().notNull().default(0),
});

export const discounts = pgTable('discounts', {
  id: id(),
  code: text().notNull().unique(),
  kind: text().$type<Discount['kind']>().notNull(),
  value: numeric({ precision: 13, scale: 3, mode: 'number' }).notNull(),
  startsOn: date(),
  endsOn: date(),
  minimumSpend: money(),
  maxUses: integer(),
  maxUsesEach: integer(),
  /** The orders that hold it. */
  uses: integer().notNull().default(0),
  active: boolean().notNull().default(true),
});
