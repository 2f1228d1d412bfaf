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

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/** Languages that are written differently enough from place to place for a shop to choose, or that have no short code. */
const LONGER_TAGS = [
  'en-AU',
  'en-CA',
  'en-GB',
  'en-US',
  'fil',
  'fr-CA',
  'pt-BR',
  'pt-PT',
  'zh-Hans',
  'zh-Hant',
];

/** The languages to offer in a list, in the order of their English names. */
export function commonLanguages(): string[] {
  const short = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  return [...Intl.NumberFormat.supportedLocalesOf(short), ...LONGER_TAGS]
    .filter((tag, index, tags) => canonicalTag(tag) === tag && tags.indexOf(tag) === index)
    .map((tag) => ({ tag, name: englishName(tag) }))
    .sort((one, other) => one.name.localeCompare(other.name, 'en'))
    .map(({ tag }) => tag);
}
