import { offered } from '../customisations/option';
import type { PriceRule } from '../customisations/option-schema';
import type { HandSetPrices } from '../price-lists/price-list';
import type { PriceRecord, Prices } from '../products/price-record';
import type { Product, Variant } from '../products/product';
import { addDays } from '../shared/dates';
import { same } from '../shared/same';
import { basePriceOn, isOnSale } from './sale';

/** Article 6a of the Price Indication Directive: a reduction is measured from the lowest price of this many days. */
export const PRIOR_DAYS = 30;

/** A run of days, both ends included, through which no price changed and no sale started or stopped. */
export interface Period {
  from: string;
  until: string;
  prices: Prices;
}

/** The name under which the product's own hand-set price is recorded. No option or variant can have it. */
const BASE_PART = '';

function handSetOf(product: Product): Prices['handSet'] {
  const handSet: NonNullable<Prices['handSet']> = {};
  function record(part: string, prices: HandSetPrices = {}): void {
    for (const [list, amount] of Object.entries(prices)) (handSet[list] ??= {})[part] = amount;
  }
  record(BASE_PART, product.prices);
  for (const variant of product.variants) if (variant.prices) record(combinationOf(variant), variant.prices);
  for (const option of offered(product.options)) {
    record(option.key, option.prices);
    for (const value of offered(option.values)) record(`${option.key}=${value.key}`, value.prices);
  }
  return Object.keys(handSet).length > 0 ? handSet : undefined;
}

function pricesOf(product: Product): Prices {
  const { price, variants, options } = product;
  const { salePrice, saleFrom, saleUntil } = product.terms;
  const rules = offered(options).flatMap((option): [string, PriceRule][] => [
    [option.key, option.price ?? 0],
    ...offered(option.values).map((value): [string, PriceRule] => [
      `${option.key}=${value.key}`,
      value.price ?? 0,
    ]),
  ]);
  return {
    price,
    terms: { salePrice, saleFrom, saleUntil },
    variants: variants.map(({ options, price, salePrice }) => ({ options, price, salePrice })),
    rules: Object.fromEntries(rules),
    handSet: handSetOf(product),
  };
}

/** A product's history, ending with the prices that it has now. */
function historyUpTo(product: Product, today: string): PriceRecord[] {
  const { priceHistory = [] } = product;
  const prices = pricesOf(product);
  return same(priceHistory.at(-1)?.prices, prices)
    ? priceHistory
    : [...priceHistory, { since: today, prices }];
}

function combinationOf({ options }: Pick<Variant, 'options'>): string {
  return JSON.stringify(Object.entries(options).sort());
}

const variantIndexes = new WeakMap<Prices, Map<string, Prices['variants'][number]>>();

/** Finds a variant in earlier prices. If the product had no variants at that time, its single price applies. */
function variantIn(prices: Prices, variant: Variant): Prices['variants'][number] | undefined {
  const index =
    variantIndexes.get(prices) ?? new Map(prices.variants.map((was) => [combinationOf(was), was]));
  variantIndexes.set(prices, index);
  return index.get(combinationOf(variant)) ?? index.get(combinationOf({ options: {} }));
}

/** Today's product at earlier prices. Anything that was not offered at that time keeps today's usual price. */
export function withPrices(product: Product, prices: Prices): Product {
  const { price, terms, rules, handSet } = prices;
  function handSetFor(part: string): HandSetPrices | undefined {
    const list = product.priceList?.key ?? '';
    const amount = handSet?.[list]?.[part];
    return amount === undefined ? undefined : { [list]: amount };
  }
  return {
    ...product,
    price,
    prices: handSetFor(BASE_PART),
    terms,
    variants: product.variants.map((variant) => {
      const was = variantIn(prices, variant) ?? {
        price: variant.price ?? product.price,
        salePrice: undefined,
      };
      return {
        ...variant,
        price: was.price,
        salePrice: was.salePrice,
        prices: product.priceList && handSetFor(combinationOf(variant)),
      };
    }),
    options: product.options.map((option) => ({
      ...option,
      price: rules[option.key] ?? option.price,
      prices: option.key in rules ? handSetFor(option.key) : option.prices,
      values: option.values.map((value) => {
        const name = `${option.key}=${value.key}`;
        return name in rules ? { ...value, price: rules[name], prices: handSetFor(name) } : value;
      }),
    })),
  };
}

function periodsOf(history: PriceRecord[], today: string): Period[] {
  return history.flatMap(({ since, prices }, index) => {
    const end = history[index + 1]?.since ?? today;
    const { saleFrom, saleUntil } = prices.terms;
    const saleBoundaries = [
      saleFrom,
      saleUntil && saleUntil < end ? addDays(saleUntil, 1) : undefined,
    ].filter((date): date is string => date !== undefined && since < date && date <= end);
    return [since, ...saleBoundaries].map((from, place) => {
      const next = saleBoundaries[place];
      return { from, until: next ? addDays(next, -1) : end, prices };
    });
  });
}

/** Before its first record, a product is taken to have been sold at that record's usual prices. */
function periodBefore({ from, prices }: Period): Period {
  const variants = prices.variants.map(({ options, price }) => ({ options, price }));
  return { from, until: from, prices: { ...prices, terms: {}, variants } };
}

/** The periods in which a variant was offered, split at the point where it came down to its sale price. */
function splitAtSale(
  periods: Period[],
  variant: Variant,
  salePrice: number,
): { before: Period[]; during: Period[] } {
  const offeredIn = periods.filter(({ prices }) => variantIn(prices, variant));
  const last = offeredIn.findLastIndex(({ from, prices }) => {
    const was = variantIn(prices, variant);
    return !isOnSale(from, prices, was) || basePriceOn(from, prices, was) !== salePrice;
  });
  return { before: offeredIn.slice(0, last + 1), during: offeredIn.slice(last + 1) };
}

/** The periods in the 30 days before a variant came down to its sale price. There are none if it is not on sale. */
export function periodsBeforeSale(product: Product, variant: Variant, today: string): Period[] {
  if (!isOnSale(today, product, variant)) return [];
  const periods = periodsOf(historyUpTo(product, today), today);
  const { before, during } = splitAtSale(periods, variant, basePriceOn(today, product, variant));
  if (!during[0]) return [];
  const earliest = addDays(during[0].from, -PRIOR_DAYS);
  return [periodBefore(before[0] ?? during[0]), ...before].filter(({ until }) => until >= earliest);
}

/** A product's history with today's prices added, and without the records that are too old for any sale to need. */
export function recordPrices(product: Product, today: string): PriceRecord[] {
  const history = historyUpTo(product, today);
  const periods = periodsOf(history, today);
  const [firstSaleDay = today] = product.variants
    .filter((variant) => isOnSale(today, product, variant))
    .map((variant) => splitAtSale(periods, variant, basePriceOn(today, product, variant)).during[0]?.from)
    .sort();
  const earliest = addDays(firstSaleDay, -PRIOR_DAYS);
  return history.filter((_record, index) => (history[index + 1]?.since ?? today) >= earliest);
}
