import type { Customisation } from '../customisations/customisation';
import type { ProductOption } from '../customisations/option';
import { fingerprint, type Translated } from '../languages/translations';
import type { Product } from '../products/product';
import { nameSuffixIn, translateProduct } from '../products/translate-product';
import type { Basket, Line } from './basket';

/** What something is called today: in the first language, and by language in the others. */
interface Names {
  source: string;
  translations?: Record<string, Translated | undefined>;
}

/**
 * Puts a stored name into the reader's language, if it is what the thing is called today in any language. Otherwise
 * the thing has been renamed, and the old name stays for drift to report.
 */
function reword(stored: string, { source, translations = {} }: Names, language?: string): string {
  const shown = (language && translations[language]?.text) || source;
  if (stored === shown || stored === source) return shown;
  // A translation may be a copy of the source that it was made from, as "Navy" is, and so be that very old name.
  const isTranslation = Object.values(translations).some(
    (translated) => translated?.text === stored && translated.source !== fingerprint(stored),
  );
  return isTranslation ? shown : stored;
}

function rewordChoice(choice: Customisation, options: ProductOption[], language?: string): Customisation {
  const option = options.find(({ id }) => id === choice.optionId);
  const value = option?.values.find(({ id }) => id === choice.valueId);
  const namesOf = ({ label, translations }: Pick<ProductOption, 'label' | 'translations'>): Names => ({
    source: label,
    translations: translations?.label,
  });
  return {
    ...choice,
    label: option ? reword(choice.label, namesOf(option), language) : choice.label,
    valueLabel: value ? reword(choice.valueLabel, namesOf(value), language) : choice.valueLabel,
  };
}

function rewordName(stored: string, product: Product, language?: string): string {
  const { name, nameSuffix = '', event, translations = {} } = product;
  const suffixes = [nameSuffix, ...(event?.languages ?? []).map((tag) => nameSuffixIn(product, tag))];
  const storedSuffix = suffixes.find((suffix) => stored.endsWith(suffix));
  if (storedSuffix === undefined) return stored;
  const without = (suffix: string, text: string): string => text.slice(0, text.length - suffix.length);
  const names = Object.entries(translations).map(([tag, fields]) => [tag, fields.name]);
  const today = { source: without(nameSuffix, name), translations: Object.fromEntries(names) };
  return reword(without(storedSuffix, stored), today, language) + nameSuffixIn(product, language);
}

function rewordLine<L extends Line>(line: L, product: Product | undefined, language?: string): L {
  if (!product) return line;
  return {
    ...line,
    name: rewordName(line.name, product, language),
    customisations: line.customisations.map((choice) => rewordChoice(choice, product.options, language)),
  };
}

/**
 * A basket as a reader of this language sees it: the same lines, in new words. The lines may have been stored in any
 * language, so this is needed for the first language too. It is why changing language is never drift.
 */
export function translateBasket<B extends Pick<Basket, 'lines' | 'products' | 'context'>>(
  basket: B,
  language?: string,
): B {
  const { lines, products, context } = basket;
  return {
    ...basket,
    lines: lines.map((line) =>
      rewordLine(
        line,
        products.find(({ id }) => id === line.productId),
        language,
      ),
    ),
    products: products.map((product) => translateProduct(product, language)),
    context: language === undefined ? context : { ...context, language },
  };
}
