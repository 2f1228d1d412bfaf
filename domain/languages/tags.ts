import { z } from 'zod';
import { isLanguageCode } from './addresses';
import { baseOf, codeOf, englishName } from './language';

export const MAX_LANGUAGES = 20;

/** A tag as BCP 47 spells it, such as `pt-BR` for `PT_br`, or undefined if it names no language. */
export function canonicalTag(typed: string): string | undefined {
  const code = codeOf(typed.trim()).replaceAll('_', '-');
  if (!isLanguageCode(code)) return undefined;
  const tag = new Intl.Locale(code).baseName;
  return new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(baseOf(tag)) && tag;
}

export const languageTag = z.string().transform((typed, context) => {
  const tag = canonicalTag(typed);
  if (tag) return tag;
  context.addIssue(`“${typed.slice(0, 40)}” is not a language’s code. Write one such as de or pt-BR.`);
  return z.NEVER;
});

/** A shop's languages, in order. */
export const languageList = z
  .array(languageTag)
  .min(1, 'A shop needs at least one language.')
  .max(MAX_LANGUAGES, `A shop can have up to ${MAX_LANGUAGES} languages.`)
  .superRefine((tags, context) => {
    const repeated = tags.find((tag, index) => tags.indexOf(tag) < index);
    if (repeated) context.addIssue(`${englishName(repeated)} is listed twice.`);
  });
