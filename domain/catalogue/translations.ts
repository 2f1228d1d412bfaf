import type { CatalogueOption } from '../customisations/catalogue-option';
import { findOption, findValue, type ProductOption } from '../customisations/option';
import { valuesOf } from '../customisations/option-parts';
import type { CatalogueValue } from '../customisations/option-schema';
import type { TextsByLanguage } from '../languages/translations';
import type { Product } from '../products/product';
import { same } from '../shared/same';
import type { CatalogueProduct } from './schema';

/** Gives an option with a change made to itself and to each of its values. */
function mapOption(
  option: CatalogueOption,
  change: <Part extends CatalogueOption | CatalogueValue>(part: Part, valueKey?: string) => Part,
): CatalogueOption {
  const changed = change(option);
  return 'values' in changed
    ? { ...changed, values: changed.values.map((value) => change(value, value.key)) }
    : changed;
}

function toTexts({ translations = {} }: Pick<ProductOption, 'translations'>): TextsByLanguage | undefined {
  const texts: TextsByLanguage = {};
  for (const [field, languages] of Object.entries(translations))
    for (const [language, { text }] of Object.entries(languages))
      texts[language] = { ...texts[language], [field]: text };
  return Object.keys(texts).length > 0 ? texts : undefined;
}

/** Adds to a product's options in catalogue JSON the translations that it was loaded with. */
export function withOptionTranslations(options: CatalogueOption[], product: Product): CatalogueOption[] {
  return options.map((option) => {
    const loaded = findOption(product, option.key);
    if (!loaded?.translations) return option;
    return mapOption(option, (part, valueKey) => {
      const translations = toTexts((valueKey && findValue(loaded, valueKey)) || loaded);
      return translations ? { ...part, translations } : part;
    });
  });
}

export function withoutTranslations(product: CatalogueProduct): CatalogueProduct {
  const options = product.options?.map((option) =>
    mapOption(option, (part) => (part.translations ? { ...part, translations: undefined } : part)),
  );
  return { ...product, translations: undefined, options };
}

type Given = Record<string, Record<string, string | string[] | undefined>> | undefined;

function isAlreadyIn(given: Given, existing: Given): boolean {
  return Object.entries(given ?? {}).every(([language, texts]) =>
    Object.entries(texts).every(([field, text]) => same(text || null, existing?.[language]?.[field])),
  );
}

/** Whether a product has every translation that is listed for it. Saving leaves alone those that are not listed. */
export function hasTranslations(listed: CatalogueProduct, existing: CatalogueProduct): boolean {
  const hasThoseOf = (option: CatalogueOption): boolean => {
    const stored = existing.options?.find(({ key }) => key === option.key);
    const storedValues = new Map(stored && valuesOf(stored).map((value) => [value.key, value]));
    return (
      isAlreadyIn(option.translations, stored?.translations) &&
      valuesOf(option).every(({ key, translations }) =>
        isAlreadyIn(translations, storedValues.get(key)?.translations),
      )
    );
  };
  return isAlreadyIn(listed.translations, existing.translations) && (listed.options ?? []).every(hasThoseOf);
}
