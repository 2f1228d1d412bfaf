import { PATH_FIELD, translateImage } from '../content/translate-content';
import type { ProductOption, ProductValue } from '../customisations/option';
import { textsIn } from '../languages/translations';
import { formatDate } from '../shared/dates';
import type { Product } from './product';

function translateValue({ translations, ...value }: ProductValue, language?: string): ProductValue {
  const label = language && translations?.label?.[language]?.text;
  return label ? { ...value, label, sourceLabel: value.label } : value;
}

function translateOption({ translations, ...option }: ProductOption, language?: string): ProductOption {
  const { label, help, group } = translations ?? {};
  const values = option.values.map((value) => translateValue(value, language));
  if (language === undefined) return { ...option, values };
  return {
    ...option,
    ...(label?.[language] && { label: label[language].text, sourceLabel: option.label }),
    ...(help?.[language] && { help: help[language].text }),
    ...(group?.[language] && { group: group[language].text }),
    values,
  };
}

/** The end of a product's name in a language. Every language but the first writes dates by its own tag. */
export function nameSuffixIn(
  { nameSuffix = '', event, translations = {} }: Product,
  language?: string,
): string {
  if (!event || language === undefined) return nameSuffix;
  const { venue = event.venue } = textsIn(translations, language);
  return ` (${formatDate(event.date, language)}, ${event.startTime} · ${venue})`;
}

/**
 * A product as a reader of this language sees it, each field falling back to the first language. Every product goes
 * through here before it reaches a shopper, which also spares their browser the other languages.
 */
export function translateProduct(source: Product, language?: string): Product {
  const { translations = {}, nameSuffix = '', event: _event, ...product } = source;
  const texts = textsIn(translations, language);
  const title = texts.name ?? product.name.slice(0, product.name.length - nameSuffix.length);
  const name = title + nameSuffixIn(source, language);
  const ownPath = texts[PATH_FIELD];
  return {
    ...product,
    ...(name !== product.name && { name, sourceName: product.name }),
    // A URL is its type's prefix, which is one segment, and then the path.
    ...(ownPath && { url: product.url.replace(/(?<=^\/[^/]+\/).*/, ownPath) }),
    images: product.images.map((image) => translateImage(image, texts)),
    options: product.options.map((option) => translateOption(option, language)),
  };
}
