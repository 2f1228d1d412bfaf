import { PATH_FIELD, translateImage } from '../content/translate-content';
import type { ProductOption, ProductValue } from '../customisations/option';
import { textsIn } from '../languages/translations';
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

/**
 * A product as a reader of this language sees it, each field falling back to the first language. Every product goes
 * through here before it reaches a shopper, which also spares their browser the other languages.
 */
export function translateProduct(source: Product, language?: string): Product {
  const { translations = {}, nameSuffix = '', ...product } = source;
  const texts = textsIn(translations, language);
  const ownPath = texts[PATH_FIELD];
  return {
    ...product,
    ...(texts.name && { name: texts.name + nameSuffix, sourceName: product.name }),
    // A URL is its type's prefix, which is one segment, and then the path.
    ...(ownPath && { url: product.url.replace(/(?<=^\/[^/]+\/).*/, ownPath) }),
    images: product.images.map((image) => translateImage(image, texts)),
    options: product.options.map((option) => translateOption(option, language)),
  };
}
