import { boolean, integer, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type { Place } from '@/domain/addresses/places';
import type { DeliveryMethod, WeightBand } from '@/domain/delivery/delivery';
import { id, money } from './columns';
import { taxClass } from './tax';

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
