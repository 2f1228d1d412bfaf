import type { CatalogueOption } from '../customisations/catalogue-option';
import { valuesOf } from '../customisations/option-parts';
import { setupOf } from '../customisations/setup-of';
import { fault, repeats, within, type Fault } from '../shared/faults';
import type { CatalogueProduct, CatalogueVariant } from './schema';

type Options = Map<string, CatalogueOption>;

/** A shopper's choices must lead to at most one variant. Every variant must name the same options as the first. */
export function checkVariants({ variants = [], stock }: CatalogueProduct, options: Options): Fault[] {
  const [first] = variants;
  if (!first) return [];
  const axes = Object.keys(first.options).sort();
  const combinations = variants.map((variant) => JSON.stringify(Object.entries(variant.options).sort()));

  return [
    ...(stock === undefined
      ? []
      : [fault(['stock'], 'A product with variants keeps its stock on each variant')]),
    ...axes.flatMap((key) => within(['variants', 0, 'options', key], checkAxis(key, options))),
    ...variants.flatMap((variant, index) =>
      within(['variants', index, 'options'], checkChoices(variant, axes, options)),
    ),
    ...repeats(combinations).map(({ name, index }) =>
      fault(
        ['variants', index, 'options'],
        `Has the same choices as variant ${combinations.indexOf(name) + 1}`,
      ),
    ),
  ];
}

function canPickVariant(option: CatalogueOption | undefined): option is CatalogueOption {
  return option !== undefined && Boolean(setupOf(option.kind).canPickVariant);
}

function checkAxis(key: string, options: Options): Fault[] {
  const option = options.get(key);
  if (!canPickVariant(option)) return [fault([], `"${key}" is not a choice option of this product`)];
  return option.when ? [fault([], `"${key}" is not always shown, so variants cannot depend on it`)] : [];
}

function checkChoices(variant: CatalogueVariant, axes: string[], options: Options): Fault[] {
  if (Object.keys(variant.options).sort().join() !== axes.join()) {
    return [fault([], `Must name the same options as the first variant: ${axes.join(', ') || 'none'}`)];
  }
  return Object.entries(variant.options).flatMap(([key, chosen]) => {
    const option = options.get(key);
    if (!canPickVariant(option) || valuesOf(option).some((value) => value.key === chosen)) return [];
    return [fault([key], `"${chosen}" is not one of the values of "${key}"`)];
  });
}
