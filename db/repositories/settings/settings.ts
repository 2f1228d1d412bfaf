import { sql } from 'drizzle-orm';
import type { Context } from '@/domain/customisations/kind';
import { defaultAppearance, type Appearance } from '@/domain/settings/appearance';
import { dateIn } from '@/domain/shared/dates';
import { cached } from '../../cached';
import { db, only, type Database } from '../../client';
import { shop, type Shop } from '../../schema/settings';

export async function getShop(database: Database = db()): Promise<Shop> {
  return only(await database.select().from(shop));
}

/** The shop's settings, from the cache. In a transaction, use `getShop`. */
export function getPublicShop(): Promise<Shop> {
  return cached(['shop'], () => getShop(), []);
}

export async function updateShop(database: Database, changes: Partial<Shop>): Promise<void> {
  if (Object.keys(changes).length > 0) await database.update(shop).set(changes);
}

export type Locality = Pick<Shop, 'currency' | 'locale' | 'timeZone'>;

/** A subquery for the shop's `Locality` as JSON, which saves its caller a round trip. */
export const localityJson = sql`(select json_build_object('currency', currency, 'locale', locale, 'timeZone', time_zone) from shop)`;

export function contextOf(
  { currency, locale, timeZone }: Locality,
  uploads: Context['uploads'] = {},
): Context {
  return { currency, locale, today: dateIn(timeZone, new Date()), uploads };
}

export function appearanceOf({ appearance }: Shop): Appearance {
  return { ...defaultAppearance, ...appearance };
}

export function saveShop(changes: Partial<Shop>): Promise<void> {
  return updateShop(db(), changes);
}
