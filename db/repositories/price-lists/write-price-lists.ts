import { eq, sql, type SQL } from 'drizzle-orm';
import type { PriceListJson } from '@/domain/price-lists/schema';
import { db, only, query, type Database } from '../../client';
import { groups } from '../../schema/content-features';
import { priceLists } from '../../schema/price-lists';

/** The lists as catalogue JSON has them, oldest first. */
export async function describePriceLists(
  database: Database = db(),
): Promise<(PriceListJson & { name: string })[]> {
  const rows = await database
    .select({ list: priceLists, group: groups.name })
    .from(priceLists)
    .leftJoin(groups, eq(groups.id, priceLists.groupId))
    .orderBy(priceLists.id);
  return rows.map(({ list: { key, name, currency, countries, rate, percent, roundTo }, group }) => ({
    key,
    name,
    currency: currency ?? undefined,
    countries,
    group: group ?? undefined,
    rate,
    percent,
    roundTo,
  }));
}

/** A group that does not exist yet is created, as it is for content that is restricted to it. */
async function upsertGroup(tx: Database, name: string): Promise<number> {
  await tx.insert(groups).values({ name }).onConflictDoNothing();
  return only(
    await tx
      .select({ id: groups.id })
      .from(groups)
      .where(sql`lower(${groups.name}) = lower(${name})`),
  ).id;
}

/** Adds a list, or replaces the one with its key. */
export async function upsertPriceList(tx: Database, list: PriceListJson): Promise<void> {
  const { key, name, currency = null, countries = [], group, rate = 1, percent = 0, roundTo = 1 } = list;
  const groupId = group === undefined ? null : await upsertGroup(tx, group);
  const fields = { name, currency, countries, groupId, rate, percent, roundTo };
  await tx
    .insert(priceLists)
    .values({ ...fields, key, name: name ?? key })
    .onConflictDoUpdate({ target: priceLists.key, set: fields });
}

/** Each table that has hand-set prices, with the id of the product that one of its rows belongs to. */
const PRICED_TABLES = {
  products: sql`id`,
  variants: sql`product_id`,
  product_options: sql`product_id`,
  product_option_values: sql`(select product_id from product_options where id = option_id)`,
};

function forEachPricedTable(build: (table: SQL, productId: SQL) => SQL): SQL[] {
  return Object.entries(PRICED_TABLES).map(([table, productId]) => build(sql.raw(table), productId));
}

/** By a list's key, how many products have a price set by hand in it. */
export async function countHandSetProducts(database: Database = db()): Promise<Map<string, number>> {
  const parts = forEachPricedTable(
    (table, productId) =>
      sql`select jsonb_object_keys(prices) as key, ${productId} as id from ${table} where prices is not null`,
  );
  const rows = await query<{ key: string; count: number }>(
    database,
    sql`select key, count(*)::int as count from (${sql.join(parts, sql` union `)}) priced group by key`,
  );
  return new Map(rows.map(({ key, count }) => [key, count]));
}

/** Deletes a list with the prices that were set by hand in it, and returns the ids of the products that had any. */
export async function deletePriceList(tx: Database, key: string): Promise<number[]> {
  await tx.delete(priceLists).where(eq(priceLists.key, key));
  const updates = forEachPricedTable(
    (table, productId) => sql`update ${table} set prices = nullif(prices - ${key}::text, '{}')
      where prices ? ${key} returning ${productId} as id`,
  );
  const ids = new Set<number>();
  for (const update of updates) for (const { id } of await query<{ id: number }>(tx, update)) ids.add(id);
  return [...ids];
}
