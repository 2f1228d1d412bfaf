import { baseOf } from '../languages/language';
import { messages as german } from '../messages/de';
import { messages as american } from '../messages/en-US';
import { messages as spanish } from '../messages/es';
import { messages as french } from '../messages/fr';
import { textsOf, type Texts } from './compile';
import { SOURCE_LANGUAGE, sourceTexts } from './english';

const shipped = new Map<string, Texts>([
  [SOURCE_LANGUAGE, sourceTexts],
  ['en-US', { ...sourceTexts, ...textsOf(american) }],
  ['de', textsOf(german)],
  ['fr', textsOf(french)],
  ['es', textsOf(spanish)],
]);

export const builtInLanguages = [...shipped.keys()];

/** The messages that the shop comes with in a language, if it does. `de-AT` gets German, and `en-AU` British English. */
export function shippedTexts(language: string): Texts | undefined {
  const base = baseOf(language);
  return shipped.get(language) ?? shipped.get(base === 'en' ? SOURCE_LANGUAGE : base);
}

export function hasBuiltInWords(language: string): boolean {
  return shippedTexts(language) !== undefined;
}

/** Every message in a language, before an owner rewords any. A language that is not shipped gets English. */
export function builtInTexts(language: string): Texts {
  // The plural rules will be that language's, and its "one" may not be English's: in Russian it includes 21.
  const standIns = (): Texts =>
    Object.fromEntries(
      Object.entries(sourceTexts).map(([key, text]) => [
        key,
        text.replace(/(?<=(plural,|\}) )one \{/g, '=1 {'),
      ]),
    );
  return shippedTexts(language) ?? standIns();
}
