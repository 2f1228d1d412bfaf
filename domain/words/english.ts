import { messages } from '../messages/en-GB';
import type { Phrase } from '../shared/phrase';
import { compileCatalogue, textsOf } from './compile';
import { createTranslator, type Reading, type Translator } from './translator';

/** The language that the messages are written in, and that every other falls back to. */
export const SOURCE_LANGUAGE = 'en-GB';

export const sourceTexts = textsOf(messages);

let british: Translator | undefined;

/** The built-in English, which staff read, with the shop's formats if they are given. */
export function english(formats?: Omit<Reading, 'language'>): Translator {
  const language = SOURCE_LANGUAGE;
  british ??= createTranslator(compileCatalogue(sourceTexts), {
    language,
    locale: language,
    timeZone: 'UTC',
  });
  return formats ? createTranslator(british.catalogue, { ...formats, language }) : british;
}

/**
 * A phrase for staff, a log or a command. This brings the whole English catalogue with it, so code that runs in the
 * browser must not import it.
 */
export function inEnglish(phrase: Phrase): string;
export function inEnglish(phrase: Phrase | undefined): string | undefined;
export function inEnglish(phrase: Phrase | undefined): string | undefined {
  return english().say(phrase);
}
