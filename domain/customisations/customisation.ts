import { priceCustomisation, sumPrices, type PricingInput, type Unpriced } from '../pricing/price-rules';
import { findValue, type ProductOption, type Value } from '../products/product';
import type { Context } from './kind';
import { kindOf } from './kind-of';

/** One thing that a shopper chose, with the labels and price they were shown. It is stored as one row. */
export interface Customisation {
  optionId: number;
  /** Set for `choice` and `multi`, which has one customisation for each value ticked. */
  valueId: number | null;
  /** Null records that the option's default was turned down. */
  value: Exclude<Value, string[]> | null;
  label: string;
  valueLabel: string;
  price: number;
}

/** A customisation whose price may be unknown, for want of a measure. */
export type Quoted = Omit<Customisation, 'price'> & { price?: number; unpriced?: Unpriced };

/** What an option's value comes to, line by line. */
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

/** The customisations of one option that have a value. */
export function ofOption<T extends Quoted>(customisations: T[], option: { id: number }): T[] {
  return customisations.filter(({ optionId, value }) => optionId === option.id && value !== null);
}

export function joinLabels(customisations: Quoted[]): string {
  return customisations.map(({ valueLabel }) => valueLabel).join(', ');
}

/** One option of a line, for people to read. */
export interface Described {
  option: string;
  label: string;
  value: string;
  price: number;
}

export function describe(options: { id: number; key: string }[], customisations: Quoted[]): Described[] {
  return options.flatMap((option) => {
    const parts = ofOption(customisations, option);
    return parts[0]
      ? { option: option.key, label: parts[0].label, value: joinLabels(parts), price: sumPrices(parts) }
      : [];
  });
}
