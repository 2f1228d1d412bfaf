import type { MessageKey } from '../messages/keys';
import type { Conversion } from '../price-lists/price-list';
import type { MoneyFormat } from '../shared/money';
import type { Phrase } from '../shared/phrase';
import type { ProductOption, Value } from './option';

/** What the rules need to know besides the product. */
export interface Context extends MoneyFormat {
  /** The date at the shop, as YYYY-MM-DD. */
  today: string;
  /** The file names of the uploads that this shopper may use, by id. */
  uploads: Record<string, string>;
  /** The list that the shopper buys from, whose currency `currency` then is. Absent at the shop's own prices. */
  priceList?: Conversion;
  /** The language that the products have been translated into. Absent for the shop's first. */
  language?: string;
}

/** A null value is an empty answer, such as a toggle left off. */
export type Parsed<V> = { value: V | null } | { error: Phrase };

export interface Issue {
  code: 'invalid' | 'required' | 'retired' | 'out-of-range' | 'no-variant' | 'below-zero';
  message: Phrase;
}

/** The rules for a shopper's answer to one kind of option. They run in the shopper's browser too; `KindSetup` has the rest. */
export interface Kind<V extends Value = Value> {
  /** The message that asks for a missing value: "Choose “Fabric”." */
  prompt: Extract<MessageKey, `optionErrors.${'choose' | 'enter' | 'tick' | 'upload'}`>;
  /** The answer is a list, and each item is stored and priced separately. */
  isList?: boolean;
  /** The answer is yes or no, so a condition on it uses true and false. */
  isYesOrNo?: boolean;
  /** Only the shopper who gave the answer can use it, so the server must check it and a shared link leaves it out. */
  isPrivate?: boolean;
  /** An answer that is valid today may not be valid on another day. */
  dependsOnToday?: boolean;
  /** When an answer makes the goods personal, so that they cannot be cancelled. See made-to-order.ts. */
  personal?: 'always' | 'unless-default';
  /** What the answer draws in a box on the live picture. */
  drawnAs?: 'words' | 'photo';
  /** Turns what was typed or sent into its normal form. Parsing a value that is already normal returns it unchanged. */
  parse(input: unknown, option: ProductOption): Parsed<V>;
  /** Checks a value against what the option allows today. */
  validate?(value: V, option: ProductOption, context: Context): Issue | undefined;
  /** The label that is stored with an answer, and drawn on the live picture. */
  describe(value: V, option: ProductOption, context: Context): string;
  /** A stored answer for a reader of any language, if its label is in the shop's words and not the owner's or shopper's. */
  show?(value: V, label: string): Phrase | undefined;
  /** The smallest answer that a shopper could give, which is used to find a product's lowest price. */
  leastAnswer(option: ProductOption, context: Context): V | null;
  /** The colour or small picture that an answer stands for. A colour can fill a shape on the live picture. */
  swatch?(value: V, option: ProductOption): string | undefined;
  /** The date by which an answer asks for the goods to arrive. */
  neededBy?(value: V, option: ProductOption): string | undefined;
}

export function outOfRange(message: Phrase): Issue {
  return { code: 'out-of-range', message };
}
