import { sumOf } from '../shared/money';
import type { Phrase } from '../shared/phrase';
import type { Issue } from './kind';
import { kindOf } from './kind-of';
import type { ProductOption, Value } from './option';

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

function joinLabels(customisations: Quoted[]): string {
  return customisations.map(({ valueLabel }) => valueLabel).join(', ');
}

/** One option of a line, for people to read. Show its answer with `shownValue`. */
export interface Described {
  option: string;
  label: string;
  /** The answer's labels, as they were stored. */
  value: string;
  /** Set when the answer depends on the reader's language, as a date or a yes does. */
  shown?: Phrase;
  price: number;
}

export function describe(
  options: Pick<ProductOption, 'id' | 'key' | 'kind'>[],
  customisations: Quoted[],
): Described[] {
  return options.flatMap((option) => {
    const parts = ofOption(customisations, option);
    const [first] = parts;
    if (!first || first.value === null) return [];
    const shown = kindOf(option).show?.(first.value, first.valueLabel);
    return {
      option: option.key,
      label: first.label,
      value: joinLabels(parts),
      ...(shown && { shown }),
      price: sumPrices(parts),
    };
  });
}

export function shownValue({ value, shown }: Pick<Described, 'value' | 'shown'>): Phrase {
  return shown ?? value;
}

/** Answers as JSON has them. With `say` they are in a reader's language, and otherwise as they were stored. */
export function answersJson(description: Described[], say?: (phrase: Phrase) => string): Described[] {
  return description.map(({ shown, ...answer }) =>
    shown && say ? { ...answer, value: say(shown) } : answer,
  );
}

/** The measure that stops a rule from giving a price. */
export interface Unpriced {
  option: string;
  issue: Issue;
}

export function sumPrices(items: { price?: number }[]): number {
  return sumOf(items, ({ price = 0 }) => price);
}
