import type { CatalogueProduct, CatalogueVariant } from '../catalogue/schema';
import { same } from '../shared/same';

/** Names for the parts of a product that one row of a sheet can describe, so that a change is reported on its own row. */
export const subjects = {
  product: 'product',
  /** Separate from `product`, because most formats work out the price from the variants. */
  price: 'price',
  option: (key: string): string => `option ${key}`,
  value: (optionKey: string, key: string): string => `value ${optionKey}=${key}`,
  variant: (options: CatalogueVariant['options']): string =>
    `variant ${Object.entries(options)
      .map((pair) => pair.join('='))
      .sort()
      .join(' ')}`,
};

function bySubject({ price, options = [], variants = [], ...own }: CatalogueProduct): Map<string, unknown> {
  const parts = new Map<string, unknown>([
    [subjects.product, own],
    [subjects.price, price],
    ['order of options', options.map(({ key }) => key)],
    ['order of variants', variants.map((variant) => variant.options)],
  ]);
  for (const option of options) {
    const values = 'values' in option ? (option.values ?? []) : [];
    parts.set(subjects.option(option.key), { ...option, values: undefined });
    parts.set(
      `order of values ${option.key}`,
      values.map(({ key }) => key),
    );
    for (const value of values) parts.set(subjects.value(option.key, value.key), value);
  }
  for (const variant of variants) parts.set(subjects.variant(variant.options), variant);
  return parts;
}

/** The parts that were added, changed or removed between two states of a product. */
export function changedSubjects(before: CatalogueProduct, after: CatalogueProduct): string[] {
  if (same(before, after)) return [];
  const was = bySubject(before);
  const now = bySubject(after);
  return [...new Set([...was.keys(), ...now.keys()])].filter(
    (subject) => !same(was.get(subject), now.get(subject)),
  );
}
