import { messages as german } from '../messages/de';
import { messages as american } from '../messages/en-US';
import { messages as spanish } from '../messages/es';
import { messages as french } from '../messages/fr';
import { textsOf, type Texts } from './compile';
import { sourceTexts } from './english';

export const translations: Partial<Record<string, Texts>> = {
  'en-US': textsOf(american),
  de: textsOf(german),
  fr: textsOf(french),
  es: textsOf(spanish),
};

/** Every message as the shop ships it in a language. `de-AT` gets German, and a language that is not shipped gets English. */
export function builtInTexts(language: string): Texts {
  return { ...sourceTexts, ...(translations[language] ?? translations[new Intl.Locale(language).language]) };
}

export function hasBuiltInWords(language: string): boolean {
  const base = new Intl.Locale(language).language;
  return base === 'en' || Object.hasOwn(translations, base);
}
