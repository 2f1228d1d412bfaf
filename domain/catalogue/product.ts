import type { LengthUnit } from '../options/units';
import type { CatalogueOption, CatalogueValue, Condition, PriceRule } from './option-schema';
import type { Image } from './scalars';

export type OptionKind = CatalogueOption['kind'];

/** A value key, a list of them, a toggle's `true`, a measure, or text. */
export type Value = string | string[] | number | boolean;

export interface OptionLimits {
  min?: number;
  max?: number;
  step?: number;
  minLength?: number;
  maxLength?: number;
  multiline?: boolean;
  maxChoices?: number;
  minDaysAhead?: number;
  maxDaysAhead?: number;
}

export type OptionDisplay = Pick<CatalogueOption, 'help' | 'group' | 'layer' | 'tint' | 'box' | 'depth'>;

export interface ProductValue extends CatalogueValue {
  id: number;
  retired: boolean;
}

export interface ProductOption extends OptionLimits, OptionDisplay {
  id: number;
  key: string;
  label: string;
  kind: OptionKind;
  unit?: LengthUnit;
  required: boolean;
  default?: Value;
  when?: Condition;
  price?: PriceRule;
  retired: boolean;
  values: ProductValue[];
}

export interface Variant {
  id: number;
  sku?: string;
  /** Absent: the product's price. */
  price?: number;
  /** Absent: not tracked. */
  stock?: number;
  backorder: boolean;
  weightGrams?: number;
  options: Record<string, string>;
}

/** A product as the catalogue has it now. Retired options and values are included, since stored lines name them. */
export interface Product {
  id: number;
  versionId: number;
  path: string;
  name: string;
  sku?: string;
  price: number;
  available: boolean;
  images: Image[];
  picture?: { base: string; overlay?: string };
  options: ProductOption[];
  /** Only those on offer. */
  variants: Variant[];
}

export function offered<T extends { retired: boolean }>(items: T[]): T[] {
  return items.filter((item) => !item.retired);
}

export function findOption(product: Product, key: string): ProductOption | undefined {
  return product.options.find((option) => option.key === key && !option.retired);
}

export function findValue(option: ProductOption, key: unknown): ProductValue | undefined {
  return option.values.find((value) => value.key === key);
}

/** The pictures that this shop serves itself. Those on other hosts are never shown. */
export function localImages(images: Image[]): Image[] {
  return images.filter((image) => image.src.startsWith('/'));
}
