import type { CatalogueOption } from '../customisations/catalogue-option';
import { valuesOf } from '../customisations/option-parts';
import type { CatalogueValue } from '../customisations/option-schema';
import { key as keySchema } from '../shared/field-schemas';
import { slugify } from '../shared/paths';
import { findCombination, type Offer } from './offer';
import type { CatalogueVariant } from './schema';

/** Every option and variant that a product has ever offered, so that a retired one can be restored as it was. */
export interface Archive {
  options: CatalogueOption[];
  variants: CatalogueVariant[];
}

/** A key for something new, made from its label. It never changes afterwards. */
export function newKey(label: string, taken: string[]): string {
  const slug = slugify(label).slice(0, 90);
  const stem = keySchema.safeParse(slug).success ? slug : 'item';
  let key = stem;
  for (let count = 2; taken.includes(key); count++) key = `${stem}-${count}`;
  return key;
}

/** The keys of the options that pick a variant. */
export function axesOf(offer: Offer): string[] {
  return Object.keys(offer.variants?.[0]?.options ?? {});
}

/** Changes an option's fields. The offer is a draft, so the result may be invalid. */
export function patchOption(offer: Offer, key: string, changes: object): Offer {
  return {
    ...offer,
    options: offer.options.map((option) => (option.key === key ? { ...option, ...changes } : option)),
  };
}

/** Removes a value from an option, along with its variants and any default or condition that names it. */
export function retireValue(offer: Offer, optionKey: string, valueKey: string): Offer {
  const withoutValue = <T>(keys: T[]): T[] => keys.filter((key) => key !== valueKey);
  const options = offer.options.map((option): CatalogueOption => {
    if (option.when?.option === optionKey && option.when.in)
      return { ...option, when: { ...option.when, in: withoutValue(option.when.in) } };
    if (option.key !== optionKey) return option;
    if (!('values' in option)) return option;
    const values = option.values.filter(({ key }) => key !== valueKey);
    const remaining = Array.isArray(option.default)
      ? withoutValue(option.default)
      : withoutValue([option.default])[0];
    return { ...option, values, default: remaining } as CatalogueOption;
  });
  return {
    ...offer,
    options,
    variants: offer.variants?.filter((variant) => variant.options[optionKey] !== valueKey),
  };
}

export function suggestReplacement(
  offer: Offer,
  option: string,
  value: string,
  replacement: string | undefined,
): Offer {
  const others = offer.replacements.filter((entry) => entry.option !== option || entry.value !== value);
  return { ...offer, replacements: replacement ? [...others, { option, value, replacement }] : others };
}

/** Every combination of the values of these options. */
export function combinations(offer: Offer, axes: string[]): CatalogueVariant['options'][] {
  return offer.options
    .filter(({ key }) => axes.includes(key))
    .reduce(
      (all, option) =>
        all.flatMap((partial) => valuesOf(option).map(({ key }) => ({ ...partial, [option.key]: key }))),
      [{}],
    );
}

export function variantFor(options: CatalogueVariant['options'], archive: Archive): CatalogueVariant {
  return findCombination(archive.variants, options) ?? { options };
}

/** Offers a value. One that was offered before gets its old variants back; a new one gets new variants. */
export function offerValue(
  offer: Offer,
  option: CatalogueOption,
  value: CatalogueValue,
  archive: Archive,
): Offer {
  const patched = suggestReplacement(
    patchOption(offer, option.key, { values: [...valuesOf(option), value] }),
    option.key,
    value.key,
    undefined,
  );
  if (!axesOf(offer).includes(option.key)) return patched;
  const possible = combinations(patched, axesOf(offer)).filter(
    (options) => options[option.key] === value.key,
  );
  const former = possible.flatMap((options) => findCombination(archive.variants, options) ?? []);
  return {
    ...patched,
    variants: [
      ...(offer.variants ?? []),
      ...(former.length > 0 ? former : possible.map((options) => ({ options }))),
    ],
  };
}

/** Makes a variant for each combination of these options. With no options, the stock is kept on the product itself. */
export function setAxes(offer: Offer, axes: string[], archive: Archive): Offer {
  if (axes.length === 0) {
    const { stock, backorder } = variantFor({}, archive);
    return { ...offer, variants: undefined, stock, backorder };
  }
  return {
    ...offer,
    stock: undefined,
    backorder: undefined,
    variants: combinations(offer, axes).map((options) => variantFor(options, archive)),
  };
}

export function move<T>(items: T[], index: number, by: -1 | 1): T[] {
  const item = items[index];
  return item === undefined || items[index + by] === undefined
    ? items
    : items.toSpliced(index, 1).toSpliced(index + by, 0, item);
}
