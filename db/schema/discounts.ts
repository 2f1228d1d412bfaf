import { boolean, date, integer, numeric, pgTable, text } from 'drizzle-orm/pg-core';
import type { Discount } from '@/domain/discounts/discounts';
import { id, money } from './columns';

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
  /** How many orders are using it. */
  uses: integer().notNull().default(0),
  active: boolean().notNull().default(true),
});
