import { and, eq, sql } from 'drizzle-orm';
import { convert, handSetPrice } from '@/domain/price-lists/convert';
import type { PriceList } from '@/domain/price-lists/price-list';
import { inPriceList } from '@/domain/pricing/in-price-list';
import type { Product } from '@/domain/products/product';
import { db, only, query, type Database } from '../../client';
import { isAnyOf, together, upsertRows } from '../../rows';
import { priceSets } from '../../schema/listings';
import { listingPrices } from '../../schema/price-lists';
import { products } from '../../schema/products';
import { priceListsJson } from '../price-lists/load-price-lists';
import { contextOf, localityJson, type Locality } from '../settings/settings';
import { collectSets, listedPrices } from './listing-sets';

// What listings and cards show in a price list. `listing-prices.ts` does the same for the shop's own prices.

/** The date at the shop and its price lists, which is all that pricing listings needs, in one statement. */
export async function loadPricing(tx: Database): Promise<{ today: string; lists: PriceList[] }> {
  const statement = sql`select ${localityJson} as locality, ${priceListsJson} as lists`;
  const { locality, lists } = only(await query<{ locality: Locality; lists: PriceList[] }>(tx, statement));
  return { today: contextOf(locality).today, lists };
}

/** Stores what listings need of some products in each price list. Their rows of `products` must exist. */
export async function saveListPrices(
  tx: Database,
  changed: Product[],
  lists: PriceList[],
  today: string,
): Promise<void> {
  if (lists.length === 0 || changed.length === 0) return;
  const sets = collectSets(priceSets);
  const rows = lists.flatMap((list) =>
    changed.map((product) => ({
      priceListId: list.id,
      productId: product.id,
      ...listedPrices(inPriceList(product, list), today, sets),
    })),
  );
  await tx.execute(
    together([...sets.writes(), upsertRows(listingPrices, ['productId', 'priceListId'], rows)]),
  );
}

/**
 * Gives every product a rough price in a list at once. In a large catalogue, the listings of a new list would otherwise be
 * incomplete until the job that works out the exact prices had finished.
 */
export async function estimateListPrices(tx: Database, list: PriceList): Promise<void> {
  const sample = 1e9;
  const factor = convert(sample, { ...list, roundTo: 1 }) / sample;
  await tx.execute(sql`
    insert into listing_prices (price_list_id, product_id, lowest_price, price_varies)
    select ${list.id}, id, round(lowest_price * ${factor}::numeric / ${list.roundTo}) * ${list.roundTo}, price_varies from products
    on conflict (product_id, price_list_id) do update set lowest_price = excluded.lowest_price, usual_price = null, price_set_id = null`);
}

type PricedCard = { id: number; price: number | null; lowestPrice: number | null };

/** Puts the prices on cards of any type in a price list. An event or a file has one price, which is simply converted. */
export async function cardsInPriceList<Card extends PricedCard>(
  cards: Card[],
  list?: PriceList,
): Promise<Card[]> {
  const ids = cards.filter(({ price }) => price !== null).map(({ id }) => id);
  if (!list || ids.length === 0) return cards;
  const rows = await db()
    .select({ id: products.id, prices: products.prices, lowestPrice: listingPrices.lowestPrice })
    .from(listingPrices)
    .innerJoin(products, eq(products.id, listingPrices.productId))
    .where(and(eq(listingPrices.priceListId, list.id), isAnyOf(listingPrices.productId, ids)));
  return cards.map((card) => {
    if (card.price === null || card.lowestPrice === null) return card;
    const listed = rows.find(({ id }) => id === card.id);
    return {
      ...card,
      price: handSetPrice({ prices: listed?.prices ?? undefined }, list) ?? convert(card.price, list),
      lowestPrice: listed?.lowestPrice ?? convert(card.lowestPrice, list),
    };
  });
}

/** `cardsInPriceList`, for a page of cards. */
export async function pageInPriceList<Page extends { items: PricedCard[] }>(
  page: Page,
  list?: PriceList,
): Promise<Page> {
  return list ? { ...page, items: await cardsInPriceList(page.items, list) } : page;
}
