import type { PriceRule } from '../customisations/option-schema';
import { convert, handSetPrice } from '../price-lists/convert';
import type { Conversion, HandSetPrices } from '../price-lists/price-list';

/** The price rule of an option or a value in a price list. It is rounded for showing, so no price is worked out from it. */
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
