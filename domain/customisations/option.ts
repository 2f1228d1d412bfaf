import type { Translated } from '../languages/translations';
import type { HandSetPrices } from '../price-lists/price-list';
import type { LengthUnit } from '../shared/units';
import type { CatalogueOption } from './catalogue-option';
import type { NonLimitField } from './kind-setup';
import type { CatalogueValue, Condition, PriceRule } from './option-schema';

export type OptionKind = CatalogueOption['kind'];

/** A value key, a list of them, a toggle's `true`, a measure, or text. */
export type Value = string | string[] | number | boolean;

type FieldName<Option> = Option extends unknown ? keyof Option : never;
type FieldType<Option, Name> = Option extends unknown ? Option[Name & keyof Option] : never;

/** The limits in every kind's schema, such as `min` and `maxLength`. An option has only those of its own kind. */
export type OptionLimits = {
  [Name in Exclude<FieldName<CatalogueOption>, NonLimitField>]?: FieldType<CatalogueOption, Name>;
};

export type OptionDisplay = Pick<CatalogueOption, 'help' | 'group' | 'layer' | 'tint' | 'box' | 'depth'>;

interface Translatable {
  /** By field and then by language. `translateProduct` applies and removes them. */
  translations?: Partial<Record<'label' | 'help' | 'group', Record<string, Translated>>>;
  /** Set by `translateProduct`: its label in the shop's first language, if `label` is in another. */
  sourceLabel?: string;
}

export interface ProductValue extends Omit<CatalogueValue, 'translations'>, Translatable {
  id: number;
  retired: boolean;
  /** The key of the value that the editor suggests in place of this retired one. */
  replacement?: string;
}

export interface ProductOption extends OptionLimits, OptionDisplay, Translatable {
  id: number;
  key: string;
  label: string;
  kind: OptionKind;
  unit?: LengthUnit;
  required: boolean;
  default?: Value;
  when?: Condition;
  price?: PriceRule;
  prices?: HandSetPrices;
  leadDays?: number;
  retired: boolean;
  values: ProductValue[];
}

/** As much of a product as the rules for its options need. */
export interface HasOptions {
  options: ProductOption[];
}

export function offered<T extends { retired: boolean }>(items: T[]): T[] {
  return items.filter((item) => !item.retired);
}

export function findOption(product: HasOptions, key: string): ProductOption | undefined {
  return product.options.find((option) => option.key === key && !option.retired);
}

export function findValue(option: ProductOption, key: unknown): ProductValue | undefined {
  return option.values.find((value) => value.key === key);
}

/** The offered value that the editor suggests in place of a retired one. It is only ever suggested to the shopper. */
export function findReplacement(option: ProductOption, key: unknown): ProductValue | undefined {
  const seen = new Set<ProductValue>();
  let value = findValue(option, key);
  // The replacement may itself have been retired since.
  while (value?.retired && !seen.has(value)) {
    seen.add(value);
    value = findValue(option, value.replacement);
  }
  return seen.size > 0 && !value?.retired ? value : undefined;
}

/** An option's default today. A retired value is swapped for its replacement, or dropped if it has none. */
export function currentDefault(option: ProductOption): Value | undefined {
  if (option.values.length === 0 || option.default === undefined) return option.default;
  const offeredValue = (key: unknown): ProductValue | undefined =>
    findReplacement(option, key) ?? offered(option.values).find((value) => value.key === key);
  const keys = [option.default].flat().flatMap((key) => offeredValue(key)?.key ?? []);
  return Array.isArray(option.default) ? keys : keys[0];
}
