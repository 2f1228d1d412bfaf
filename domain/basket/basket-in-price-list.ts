import type { Quoted } from '../customisations/customisation';
import type { Context } from '../customisations/kind';
import { convert } from '../price-lists/convert';
import { conversionOf, type Conversion, type PriceList } from '../price-lists/price-list';
import { configure } from '../pricing/configure';
import { inPriceList } from '../pricing/in-price-list';
import { unitPrice } from '../pricing/price-rules';
import { productOf, storedInput, type Basket, type Line } from './basket';

/** The prices that a stored line was last seen in. */
export interface SeenIn {
  /** The list's key, or null for the shop's own prices. */
  priceList: string | null;
  currency: string;
  /** The shop's currency at the time. */
  shopCurrency: string;
}

export type StoredLine = Line & { seenIn?: SeenIn };

/** Lines and products as they are stored, before it is decided whose prices they are in. */
export interface StoredBasket extends Basket {
  lines: StoredLine[];
}

type Part = Pick<Quoted, 'price' | 'shopPrice'>;

export function contextInPriceList(context: Context, list?: Conversion): Context {
  return list ? { ...context, currency: list.currency, priceList: conversionOf(list) } : context;
}

/**
 * Whether a line was seen in another currency, or in another country's list. Joining or leaving a group and the removal
 * of a list are not moves: within one currency they are real changes of price, which drift reports.
 */
function hasMoved(seenIn: SeenIn, { currency, priceList }: Context, lists: PriceList[]): boolean {
  if (seenIn.currency !== currency) return true;
  if (seenIn.priceList === (priceList?.key ?? null)) return false;
  const [was, now] = [seenIn.priceList, priceList?.key].map((key) => lists.find((list) => list.key === key));
  const isRemoved = seenIn.priceList !== null && !was;
  return !isRemoved && (was?.groupId ?? null) === (now?.groupId ?? null);
}

/** What a part would have cost in this list when the shopper last saw it. */
function restatePart(
  seen: Part,
  today: Part | undefined,
  list?: Conversion,
): { price: number; shopPrice?: number } {
  const shopPrice = seen.shopPrice ?? seen.price ?? 0;
  const todayInShop = today?.shopPrice ?? today?.price ?? 0;
  // A price that is set by hand does not follow the shop's, so a change in the shop's has not changed it.
  const byHand = today?.price !== convert(todayInShop, list) ? today?.price : undefined;
  return { price: byHand ?? convert(shopPrice, list), ...(list && { shopPrice }) };
}

/** Restates a line's prices in the basket's list, so that drift finds only what the shop has changed since. */
function restate(line: Line, seenIn: SeenIn, basket: Basket): Line {
  const { context } = basket;
  const list = context.priceList;
  const product = productOf(basket, line);
  const today = configure(product, storedInput(line, product), context);
  // Amounts from before the shop changed its own currency cannot be compared with today's.
  const isComparable = seenIn.shopCurrency === (list?.shopCurrency ?? context.currency);
  const restated = (seen: Part, now: Part | undefined): ReturnType<typeof restatePart> =>
    restatePart(isComparable ? seen : (now ?? {}), now, list);

  const base = restated(
    { price: line.basePrice, shopPrice: line.shopBasePrice },
    { price: today.basePrice, shopPrice: today.shopBasePrice },
  );
  return {
    ...line,
    basePrice: base.price,
    shopBasePrice: base.shopPrice,
    customisations: line.customisations.map(({ price, shopPrice, ...chosen }) => {
      const now = today.customisations.find(
        ({ optionId, valueId }) => optionId === chosen.optionId && valueId === chosen.valueId,
      );
      return { ...chosen, ...restated({ price, shopPrice }, now) };
    }),
    seenAs: {
      currency: seenIn.currency,
      unitPrice: unitPrice(line.basePrice, line.customisations),
      ...(!isComparable && { isFormerCurrency: true }),
    },
  };
}

/** Puts a basket's products and lines in one price list, or at the shop's own prices. `lists` are all that the shop has. */
export function basketInPriceList(stored: StoredBasket, list?: Conversion, lists: PriceList[] = []): Basket {
  const own: SeenIn = {
    priceList: null,
    currency: stored.context.currency,
    shopCurrency: stored.context.currency,
  };
  const basket = {
    ...stored,
    products: stored.products.map((product) => inPriceList(product, list)),
    context: contextInPriceList(stored.context, list),
  };
  const lines = stored.lines.map(({ seenIn = own, ...line }) =>
    hasMoved(seenIn, basket.context, lists) ? restate(line, seenIn, basket) : line,
  );
  return { ...basket, lines };
}
