import { bigint, integer, jsonb, numeric, timestamp } from 'drizzle-orm/pg-core';
import type { HandSetPrices } from '@/domain/price-lists/price-list';

export const id = () => integer().primaryKey().generatedAlwaysAsIdentity();

export const instant = () => timestamp({ withTimezone: true });

export const createdAt = () => instant().notNull().defaultNow();

/** Whole minor units of the shop's currency. */
export const money = () => bigint({ mode: 'number' });

/** Null when no price is set by hand. */
export const handSetPrices = () => jsonb().$type<HandSetPrices>();

export const percent = () => numeric({ precision: 6, scale: 3, mode: 'number' });
