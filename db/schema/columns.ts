import { bigint, integer, numeric, timestamp } from 'drizzle-orm/pg-core';

export const id = () => integer().primaryKey().generatedAlwaysAsIdentity();

export const instant = () => timestamp({ withTimezone: true });

export const createdAt = () => instant().notNull().defaultNow();

/** Whole minor units of the shop's currency. */
export const money = () => bigint({ mode: 'number' });

export const percent = () => numeric({ precision: 6, scale: 3, mode: 'number' });
