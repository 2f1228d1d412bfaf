import { sql } from 'drizzle-orm';
import type { PriceList } from '@/domain/price-lists/price-list';
import { fail, type Failure } from '@/domain/shared/result';
import { cached } from '../../cached';
import { db, only, precompiled, query, type Database } from '../../client';
import { listJson, rowJson } from '../../rows';
import { priceLists } from '../../schema/price-lists';

/** A subquery for every `PriceList` as JSON, oldest first, which saves its caller a round trip. */
export const priceListsJson = precompiled(
  listJson(
    rowJson(priceLists, ['id', 'key', 'name', 'countries', 'groupId', 'rate', 'percent', 'roundTo'], {
      currency: sql`coalesce(price_lists.currency, shop.currency)`,
      shopCurrency: sql`shop.currency`,
    }),
    sql`price_lists, shop`,
    sql`price_lists.id`,
  ),
);

export async function loadPriceLists(database: Database = db()): Promise<PriceList[]> {
  return only(await query<{ lists: PriceList[] }>(database, sql`select ${priceListsJson} as lists`)).lists;
}

/** The price lists, from the cache. In a transaction, use `loadPriceLists`. */
export function getPriceLists(): Promise<PriceList[]> {
  return cached(['price lists'], () => loadPriceLists(), []);
}

/** The list that an audience names, from the cache. No key means the shop's own prices, and costs no query. */
export async function findPriceList(key?: string): Promise<PriceList | undefined> {
  return key === undefined ? undefined : (await getPriceLists()).find((list) => list.key === key);
}

/** Refuses hand-set prices in a list that the shop does not have. With no keys to check, it costs no query. */
export async function refuseUnknownLists(tx: Database, keys: string[]): Promise<Failure | undefined> {
  const known = keys.length > 0 ? (await loadPriceLists(tx)).map(({ key }) => key) : [];
  const unknown = keys.find((key) => !known.includes(key));
  if (unknown === undefined) return undefined;
  const lists = known.length > 0 ? `The shop’s are: ${known.join(', ')}.` : 'The shop has none yet.';
  return fail('invalid', `A price is set for “${unknown}”, which is not a price list. ${lists}`, 'prices');
}
