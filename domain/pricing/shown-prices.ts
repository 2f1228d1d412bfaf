import type { PriceRule } from '../customisations/option-schema';
import { convert, handSetPrice } from '../price-lists/convert';
import type { Conversion, HandSetPrices } from '../price-lists/price-list';
import type { Product } from '../products/product';
import { usualPriceInList } from './sale';

// These figures are for showing. A price is never worked out from them, since each of them has been rounded already.

/** The price rule of an option or a value, with its amounts in a price list. */
export function shownRule(
  item: { price?: PriceRule; prices?: HandSetPrices },
  list?: Conversion,
): PriceRule | undefined {
  const rule = item.price;
  if (!list) return rule;
  const byHand = handSetPrice(item, list);
  if (byHand !== undefined || rule === undefined) return byHand;
  if (typeof rule === 'number') return convert(rule, list);
  if ('percent' in rule) return rule;
  // Only the amount that a rate comes to is rounded to the list's step, so the rate is shown to the minor unit.
  const finely = { ...list, roundTo: 1 };
  if ('perCharacter' in rule) return { perCharacter: convert(rule.perCharacter, finely) };
  if ('per' in rule) return { ...rule, rate: convert(rule.rate, finely) };
  const prices = rule.grid.prices.map((row) => row.map((price) => convert(price, list)));
  return { grid: { ...rule.grid, prices } };
}

/** A product with every amount in the price list that it was loaded in. */
export function withShownPrices({ priceList: list, ...product }: Product): Product {
  if (!list) return product;
  const priced = { ...product, priceList: list };
  const ifSet = (amount?: number): number | undefined => amount && convert(amount, list);
  const { salePrice, deliverySurcharge } = product.terms;
  return {
    ...product,
    price: usualPriceInList(priced),
    prices: undefined,
    terms: {
      ...product.terms,
      ...(salePrice !== undefined && { salePrice: ifSet(salePrice) }),
      ...(deliverySurcharge !== undefined && { deliverySurcharge: ifSet(deliverySurcharge) }),
    },
    variants: product.variants.map((variant) => ({
      ...variant,
      price: handSetPrice(variant, list) ?? ifSet(variant.price),
      salePrice: ifSet(variant.salePrice),
      prices: undefined,
    })),
    options: product.options.map((option) => ({
      ...option,
      price: shownRule(option, list),
      prices: undefined,
      values: option.values.map((value) => ({ ...value, price: shownRule(value, list), prices: undefined })),
    })),
  };
}
