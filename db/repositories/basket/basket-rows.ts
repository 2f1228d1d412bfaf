import type { Basket, Line } from '@/domain/basket/basket';
import {
  basketInPriceList,
  type SeenIn,
  type StoredBasket,
  type StoredLine,
} from '@/domain/basket/basket-in-price-list';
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

/** The basket in its buyer's price list: the one for `country` if that is given, and otherwise for the country they chose. */
export function toBasket(row: Row, country = row.buyer.country ?? undefined): Basket {
  const { priceLists, buyer, locality } = row;
  const list = choosePriceList(priceLists, {
    country: country ?? locality.country,
    groupIds: buyer.groupIds ?? [],
  });
  return { ...basketInPriceList(toStoredBasket(row), list, priceLists), ...(country && { country }) };
}
