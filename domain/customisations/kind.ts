import type { MoneyFormat } from '../shared/money';
import type { ProductOption, Value } from './option';

/** What the rules need to know besides the product. */
export interface Context extends MoneyFormat {
  /** The date at the shop, as YYYY-MM-DD. */
  today: string;
  /** The file names of the uploads that this shopper may use, by id. */
  uploads: Record<string, string>;
}

/** A null value is an answer that amounts to nothing, such as a toggle left off. */
export type Parsed<V> = { value: V | null } | { error: string };

export interface Issue {
  code: 'invalid' | 'required' | 'retired' | 'out-of-range' | 'no-variant' | 'below-zero';
  message: string;
}

/** Everything that differs between one kind of option and another. */
export interface Kind<V extends Value = Value> {
  /** The verb that asks for a value: "Choose a fabric". */
  prompt: string;
  /** Turns what was typed or sent into the one normal form. Parsing a normal form gives it back. */
  parse(input: unknown, option: ProductOption): Parsed<V>;
  /** Checks a value against what the option allows today. */
  validate?(value: V, option: ProductOption, context: Context): Issue | undefined;
  describe(value: V, option: ProductOption, context: Context): string;
}

export function outOfRange(message: string): Issue {
  return { code: 'out-of-range', message };
}
