import type { Quoted } from '../customisations/customisation';
import type { Context } from '../customisations/kind';
import { kindOf } from '../customisations/kind-of';
import { findValue, type ProductOption, type Value } from '../customisations/option';
import { convert, handSetPrice } from '../price-lists/convert';
import { sumOf } from '../shared/money';
import { priceCustomisation, type PricingInput } from './price-rules';

type Priced = Pick<ProductOption, 'price' | 'prices'> | undefined;

/** What an option and its value add together. In a price list, the rules that have no hand-set price are converted. */
function priceParts(
  parts: Priced[],
  value: Value,
  input: PricingInput,
): Pick<Quoted, 'price' | 'shopPrice' | 'unpriced'> {
  const priceOf = (some: Priced[]) =>
    priceCustomisation(
      some.map((part) => part?.price),
      value,
      input,
    );
  const shopPrice = priceOf(parts);
  if (typeof shopPrice !== 'number') return { unpriced: shopPrice };
  const list = input.product.priceList;
  if (!list) return { price: shopPrice };

  const rest = priceOf(parts.filter((part) => handSetPrice(part, list) === undefined));
  if (typeof rest !== 'number') return { unpriced: rest };
  return { price: sumOf(parts, (part) => handSetPrice(part, list) ?? 0) + convert(rest, list), shopPrice };
}

/** Prices an option's answer, as one customisation for each of its values. */
export function quoteOption(
  option: ProductOption,
  value: Value | null,
  input: PricingInput,
  context: Context,
): Quoted[] {
  const identity = { optionId: option.id, label: option.label };
  if (value === null) return [{ ...identity, valueId: null, value, valueLabel: '', price: 0 }];

  return [value].flat().map((part, index) => {
    const picked = findValue(option, part);
    return {
      ...identity,
      valueId: picked?.id ?? null,
      value: part,
      valueLabel: picked?.label ?? kindOf(option).describe(part, option, context),
      // An option's own price is charged once, however many of its values are ticked.
      ...priceParts([index === 0 ? option : undefined, picked], part, input),
    };
  });
}
