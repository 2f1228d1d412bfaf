import { mergeTexts, textsIn, type Texts, type Translations } from '../languages/translations';
import { translationsField, type TypeInfo, type Values } from './fields';
import {
  descriptionField,
  fingerprintOf,
  PATH_FIELD,
  picturesOf,
  sourceTexts,
  translatableFields,
  translationsOf,
} from './translate-content';

/** One language's words for a piece of content, as a file or a program gives them. */
export interface GivenTranslation {
  /** In the order of the pictures. */
  pictureDescriptions?: string[];
  [field: string]: string | string[] | undefined;
}

export type GivenTranslations = Record<string, GivenTranslation>;

/** Lays texts over the stored translations of content that has these values. */
export function mergeContentTexts(
  info: TypeInfo,
  values: Values,
  stored: Translations,
  texts: Record<string, Texts>,
): Translations {
  const sources = sourceTexts(info, values);
  return mergeTexts(stored, texts, (field) => {
    const source = sources.find((each) => each.field === field);
    return source ? fingerprintOf(source) : '';
  });
}

/** Lays what was given over the stored translations of content that has these values. What is not named stays. */
export function mergeGiven(
  info: TypeInfo,
  values: Values,
  stored: Translations,
  given: GivenTranslations | undefined,
): Translations {
  if (!given) return stored;
  const pictures = picturesOf(info, values);
  const toTexts = ({ pictureDescriptions = [], ...fields }: GivenTranslation): Texts =>
    Object.fromEntries(
      [
        ...Object.entries(fields),
        ...pictures.map((picture, index) => [descriptionField(picture), pictureDescriptions[index]]),
      ].filter(([, text]) => text !== undefined),
    );
  const texts = Object.entries(given).map(([language, words]) => [language, toTexts(words)]);
  return mergeContentTexts(info, values, stored, Object.fromEntries(texts));
}

/** Stored translations in the shape that they are given in, leaving out those of fields and pictures that have gone. */
export function toGiven(info: TypeInfo, values: Values, stored: Translations): GivenTranslations {
  const fields = [PATH_FIELD, ...translatableFields(info).map(({ name }) => name)];
  const inLanguage = (texts: Texts): GivenTranslation => {
    const descriptions = picturesOf(info, values).map((picture) => texts[descriptionField(picture)] ?? '');
    return {
      ...Object.fromEntries(fields.filter((field) => field in texts).map((field) => [field, texts[field]])),
      ...(descriptions.some(Boolean) && { pictureDescriptions: descriptions }),
    };
  };
  return Object.fromEntries(
    Object.keys(stored).map((language) => [language, inLanguage(textsIn(stored, language))]),
  );
}

/** Values as a program reads them: their translations, if they have that field, are in the shape that it gives them in. */
export function withGiven(info: TypeInfo, values: Values, whole: Values = values): Values {
  if (!(translationsField.name in values)) return values;
  return { ...values, translations: toGiven(info, whole, translationsOf(values)) };
}
