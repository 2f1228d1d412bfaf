import type { Destination } from '../addresses/places';
import type { Customisation } from '../customisations/customisation';
import type { Context } from '../customisations/kind';
import { kindOf } from '../customisations/kind-of';
import { offered, type ProductOption } from '../customisations/option';
import type { Selections } from '../customisations/selections';
import type { Product } from '../products/product';
import type { Phrase } from '../shared/phrase';

/** A line as it is stored: what was chosen, with the name and prices that the shopper last saw. */
export interface Line {
  id: string;
  productId: number;
  position: number;
  quantity: number;
  /** The line removed last is kept, so that its removal can be undone. */
  removed: boolean;
  name: string;
  basePrice: number;
  /** In a price list, the base price in the shop's currency before it was converted. */
  shopBasePrice?: number;
  customisations: Customisation[];
  /** What the shopper really saw, if that was in another price list. The prices above are then restated in the basket's. */
  seenAs?: {
    currency: string;
    unitPrice: number;
    /** The shop has changed its own currency since, which the shopper did not ask for and so is told of. */
    isFormerCurrency?: true;
  };
}

/** Stored lines, with everything that is needed to check and price them today. */
export interface Basket {
  lines: Line[];
  products: Product[];
  context: Context;
  /** The country that the shopper has chosen, if they have. */
  country?: string;
}

/** A basket after an edit, with what the shopper should be told about its side effects. */
export interface Edited {
  basket: Basket;
  notices: Phrase[];
}

type BasePrices = Pick<Line, 'basePrice' | 'shopBasePrice'>;

/** A base price together with what it was converted from. The two are always copied as a pair. */
export function basePricesOf({ basePrice, shopBasePrice }: BasePrices): BasePrices {
  return { basePrice, shopBasePrice };
}

/** Where delivery and tax are estimated for: the usual place, unless the shopper has chosen another country. */
export function destinationOf({ country }: Basket, usual: Destination): Destination {
  return country && country !== usual.country ? { country } : usual;
}

export function activeLines(basket: Basket): Line[] {
  return basket.lines.filter((line) => !line.removed);
}

export function productOf(basket: Basket, line: Line): Product {
  const product = basket.products.find(({ id }) => id === line.productId);
  if (!product) throw new Error(`Product ${line.productId} was not loaded with its line.`);
  return product;
}

export function withLine(basket: Basket, line: Line): Basket {
  const lines = [...basket.lines.filter(({ id }) => id !== line.id), line];
  return { ...basket, lines: lines.sort((a, b) => a.position - b.position) };
}

export function withoutLine(basket: Basket, line: Line): Basket {
  return { ...basket, lines: basket.lines.filter(({ id }) => id !== line.id) };
}

/** Turns stored customisations into selections, by option key. */
export function storedSelections(
  customisations: Customisation[],
  options: Pick<ProductOption, 'id' | 'key' | 'kind'>[],
): Selections {
  const selections: Selections = {};
  for (const { id, key, kind } of options) {
    const [first, ...rest] = customisations
      .filter(({ optionId }) => optionId === id)
      .map(({ value }) => value);
    if (first !== undefined)
      selections[key] = kindOf({ kind }).isList && first !== null ? [first, ...rest].map(String) : first;
  }
  return selections;
}

/** What a line has chosen for the options that its product still offers. */
export function storedInput(line: Line, product: Product): Selections {
  return storedSelections(line.customisations, offered(product.options));
}
