import { createHash } from 'node:crypto';
import { sql, type SQL } from 'drizzle-orm';
import { offered } from '@/domain/customisations/option';
import { lowestPrice, priceVaries } from '@/domain/pricing/lowest-price';
import { struckListingPrice } from '@/domain/pricing/prior-price';
import { valuePrices } from '@/domain/pricing/value-prices';
import type { Product } from '@/domain/products/product';
import { db } from '../../client';
import { insertRows } from '../../rows';
import { optionSets, priceSets } from '../../schema/listings';
import type { listingPrices } from '../../schema/price-lists';
import { lockCatalogue } from '../products/lock-catalogue';

type OfferedValue = Omit<typeof optionSets.$inferInsert, 'setId'>;

export function offeredValues({ options }: Product): OfferedValue[] {
  return offered(options).flatMap(({ key: option, values, when }) =>
    offered(values).map(({ key: value }) => ({ option, value, isConditional: when !== undefined })),
  );
}

/** Gathers the distinct sets of a batch of products, to be stored in one of the tables of sets. */
export function collectSets(table: typeof optionSets | typeof priceSets): {
  /** Adds a set and returns its id. An empty set has none. */
  add(rows: object[]): number | null;
  writes(): SQL[];
} {
  const sets = new Map<number, object[]>();
  return {
    add(rows) {
      if (rows.length === 0) return null;
      const hash = createHash('sha256').update(JSON.stringify(rows)).digest();
      // A number holds 53 bits exactly.
      const setId = Number(hash.readBigUInt64BE() >> 11n);
      sets.set(setId, rows);
      return setId;
    },
    writes() {
      const rows = [...sets].flatMap(([setId, members]) =>
        members.map((member, position) => ({ ...member, setId, position })),
      ) as (typeof table.$inferInsert)[];
      return rows.length > 0 ? [sql`${insertRows(table, rows)} on conflict do nothing`] : [];
    },
  };
}

type ListedPrices = Omit<typeof listingPrices.$inferSelect, 'priceListId' | 'productId'>;

/** The prices that listings show and filter by, in the price list that the product is in. Its surcharges go into `sets`. */
export function listedPrices(
  product: Product,
  today: string,
  sets: ReturnType<typeof collectSets>,
): ListedPrices {
  const lowest = lowestPrice(product, today);
  return {
    lowestPrice: lowest,
    usualPrice: struckListingPrice(product, today) ?? null,
    priceVaries: priceVaries(product),
    priceSetId: sets.add(valuePrices(product, today, lowest)),
  };
}

/** Deletes the sets that no product has any more. The lock stops an edit from taking one up meanwhile. */
export async function pruneListingSets(): Promise<void> {
  await db().transaction(async (tx) => {
    await lockCatalogue(tx);
    await tx.execute(sql`
      with options as (delete from ${optionSets} where not exists (select from products where option_set_id = set_id))
      delete from ${priceSets} where not exists (select from products where price_set_id = set_id)
        and not exists (select from listing_prices where price_set_id = set_id)`);
  });
}
