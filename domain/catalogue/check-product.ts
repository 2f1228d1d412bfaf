import type { CatalogueOption } from '../customisations/catalogue-option';
import { checkCondition } from '../customisations/check-condition';
import { setupOf } from '../customisations/setup-of';
import { checkPriceRule } from '../pricing/check-price-rule';
import { fault, repeats, within, type Fault } from '../shared/faults';
import { slugify } from '../shared/paths';
import { checkPath } from './check-path';
import { checkVariants } from './check-variants';
import type { CatalogueProduct } from './schema';

export type { Fault };

type Options = Map<string, CatalogueOption>;

/** Finds the faults that the schema cannot: fields of one product that contradict each other. */
export function checkProduct(product: CatalogueProduct): Fault[] {
  const listed = product.options ?? [];
  const options = new Map(listed.map((option) => [option.key, option]));
  return [
    ...checkPath(product),
    ...checkCategories(product.categories ?? []),
    ...within(['options'], checkKeys(listed, 'option')),
    ...listed.flatMap((option, index) => within(['options', index], checkOption(option, options))),
    ...checkVariants(product, options),
  ];
}

function checkCategories(names: string[]): Fault[] {
  return names.flatMap((name, index) =>
    slugify(name)
      ? []
      : fault(['categories', index], `"${name}" has no letters or digits to make a path from`),
  );
}

function checkKeys(items: { key: string }[], noun: string): Fault[] {
  return repeats(items.map(({ key }) => key)).map(({ name, index }) =>
    fault([index, 'key'], `Another ${noun} already has the key "${name}"`),
  );
}

function checkOption(option: CatalogueOption, options: Options): Fault[] {
  const values = 'values' in option ? option.values : [];
  return [
    ...within(['values'], checkKeys(values, 'value')),
    ...(setupOf(option.kind).check?.(option) ?? []),
    ...checkCondition(option, options),
    ...within(['price'], checkPriceRule(option.price, option, options)),
    ...values.flatMap((value, index) =>
      within(['values', index, 'price'], checkPriceRule(value.price, option, options)),
    ),
    ...checkColourSource(option, options),
  ];
}

function checkColourSource({ box }: CatalogueOption, options: Options): Fault[] {
  if (!box?.colourFrom || options.has(box.colourFrom)) return [];
  return [fault(['box', 'colourFrom'], `The product has no option "${box.colourFrom}"`)];
}
