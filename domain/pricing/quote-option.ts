import type { Quoted } from '../customisations/customisation';
import type { Context } from '../customisations/kind';
import { kindOf } from '../customisations/kind-of';
import { findValue, type ProductOption, type Value } from '../customisations/option';
import { priceCustomisation, type PricingInput } from './price-rules';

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
    // An option's own price is charged once, however many of its values are ticked.
    const price = priceCustomisation([index === 0 ? option.price : undefined, picked?.price], part, input);
    return {
      ...identity,
      valueId: picked?.id ?? null,
      value: part,
      valueLabel: picked?.label ?? kindOf(option).describe(part, option, context),
      ...(typeof price === 'number' ? { price } : { unpriced: price }),
    };
  });
}
