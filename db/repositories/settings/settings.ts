import { sql } from 'drizzle-orm';
import type { Author } from '@/domain/access/actor';
import type { Area } from '@/domain/access/permissions';
import type { Context } from '@/domain/customisations/kind';
import { defaultAppearance, type Appearance } from '@/domain/settings/appearance';
import { nameChangedSettings } from '@/domain/settings/changed-settings';
import { dateIn } from '@/domain/shared/dates';
import { cached } from '../../cached';
import { db, only, type Database } from '../../client';
import { shop, type Shop } from '../../schema/settings';
import { transaction } from '../../transaction';
import { logChange } from '../access/authors';

export async function getShop(database: Database = db()): Promise<Shop> {
  return only(await database.select().from(shop));
}

/** The shop's settings, from the cache. In a transaction, use `getShop`. */
export function getPublicShop(): Promise<Shop> {
  return cached(['shop'], () => getShop(), []);
}

/** Makes others who change the settings wait until the transaction ends. */
export async function lockShop(tx: Database): Promise<void> {
  await tx.select({ name: shop.name }).from(shop).for('no key update');
}

/** With an author, the change log names the settings that changed. It never has their values, since some are secret. */
export async function updateShop(
  database: Database,
  changes: Partial<Shop>,
  author?: Author,
  area: Area = 'settings',
): Promise<void> {
  if (Object.keys(changes).length === 0) return;
  const changed = author ? nameChangedSettings(await getShop(database), changes) : [];
  await database.update(shop).set(changes);
  if (changed.length > 0)
    await logChange(database, author, area, `Changed the settings: ${changed.join(', ')}`);
}

export type Locality = Pick<Shop, 'currency' | 'locale' | 'timeZone'>;

/** A subquery for the shop's `Locality` and country as JSON, which saves its caller a round trip. */
export const localityJson = sql`(select json_build_object('currency', currency, 'locale', locale, 'timeZone', time_zone, 'country', country) from shop)`;

export function contextOf(
  { currency, locale, timeZone }: Locality,
  uploads: Context['uploads'] = {},
): Context {
  return { currency, locale, today: dateIn(timeZone, new Date()), uploads };
}

export function appearanceOf({ appearance }: Shop): Appearance {
  return { ...defaultAppearance, ...appearance };
}

export function saveShop(changes: Partial<Shop>, author?: Author, area?: Area): Promise<void> {
  return transaction((tx) => updateShop(tx, changes, author, area));
}
