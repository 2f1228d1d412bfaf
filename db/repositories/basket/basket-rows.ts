import type { Basket, Line } from '@/domain/basket/basket';
import {
  basketInPriceList,
  type SeenIn,
  type StoredBasket,
  type StoredLine,
} from '@/domain/basket/basket-in-price-list';
import { translateBasket } from '@/domain/basket/translate-basket';
import type { Context } from '@/domain/customisations/kind';
import { choosePriceList, type PriceList } from '@/domain/price-lists/price-list';
import { contextOf, type Locality } from '../settings/settings';
import type { StoredBuyer } from './buyer';

/** A line's columns about its price list are all null at the shop's own prices. */
type LineRow = Omit<Line, 'shopBasePrice'> &
  Record<keyof SeenIn, string | null> & { shopBasePrice: number | null };
export type Stored = Pick<Context, 'uploads'> & { lines: LineRow[]; buyer: StoredBuyer };
export type Row = Stored &
  Pick<Basket, 'products'> & { locality: Locality & { country: string }; priceLists: PriceList[] };

function toLine(
  { priceList, currency, shopCurrency, shopBasePrice, ...line }: LineRow,
  own: string,
): StoredLine {
  const seenIn = { priceList, currency: currency ?? shopCurrency ?? own, shopCurrency: shopCurrency ?? own };
  const isInOwnPrices = priceList === null && seenIn.currency === own;
  return { ...line, shopBasePrice: shopBasePrice ?? undefined, ...(!isInOwnPrices && { seenIn }) };
}

export function toStoredBasket({ lines, products, locality, uploads }: Row): StoredBasket {
  return {
    lines: lines.map((line) => toLine(line, locality.currency)),
    products,
    context: contextOf(locality, uploads),
  };
}

/** Whom a basket is loaded for. */
export interface Reader {
  /** Prices it for another country than the one that its buyer chose. */
  country?: string;
  language?: string;
}

/** The basket in its buyer's price list, and in its reader's language. */
export function toBasket(
  row: Row,
  { country = row.buyer.country ?? undefined, language }: Reader = {},
): Basket {
  const { priceLists, buyer, locality } = row;
  const list = choosePriceList(priceLists, {
    country: country ?? locality.country,
    groupIds: buyer.groupIds ?? [],
  });
  const basket = translateBasket(basketInPriceList(toStoredBasket(row), list, priceLists), language);
  return { ...basket, ...(country && { country }) };
}
