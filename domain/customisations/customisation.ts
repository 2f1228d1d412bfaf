import { sumOf } from '../shared/money';
import type { Issue } from './kind';
import type { Value } from './option';

/** One thing that a shopper chose, with the labels and price they were shown. It is stored as one row. */
export interface Customisation {
  optionId: number;
  /** Set when the option has a list of values. An answer with several values has one customisation for each. */
  valueId: number | null;
  /** Null records that the shopper cleared the option's default. */
  value: Exclude<Value, string[]> | null;
  label: string;
  valueLabel: string;
  price: number;
  /** In a price list, the price in the shop's currency before it was converted. */
  shopPrice?: number;
}

/** A customisation whose price may be unknown, because a measurement that it needs is missing or too large. */
export type Quoted = Omit<Customisation, 'price'> & { price?: number; unpriced?: Unpriced };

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

/** The measure that stops a rule from giving a price. */
export interface Unpriced {
  option: string;
  issue: Issue;
}

export function sumPrices(items: { price?: number }[]): number {
  return sumOf(items, ({ price = 0 }) => price);
}
