export const DEFAULT_LANGUAGE = 'en-GB';

export interface Language {
  /** A BCP 47 tag, such as `de` or `pt-BR`. */
  tag: string;
  /** How numbers, money and dates are written. */
  locale: string;
  /** What its addresses start with, such as `/de`. It is empty for the shop's first language. */
  prefix: string;
  direction: 'ltr' | 'rtl';
}

/** The language of /admin, and of a shop that has not chosen one. */
export const ENGLISH: Language = {
  tag: DEFAULT_LANGUAGE,
  locale: DEFAULT_LANGUAGE,
  prefix: '',
  direction: 'ltr',
};

export interface LanguageSettings {
  languages: string[];
  /** The formats of the first language. */
  locale: string;
}

/** ISO 15924 codes. `Intl.Locale` knows a text's direction too, but not in every browser or version of Node. */
const RIGHT_TO_LEFT_SCRIPTS = ['Adlm', 'Arab', 'Hebr', 'Mand', 'Nkoo', 'Rohg', 'Samr', 'Syrc', 'Thaa'];

/** Every request needs a direction, and Intl is slow to find one. */
const directions = new Map<string, Language['direction']>();

export function directionOf(tag: string): Language['direction'] {
  const direction =
    directions.get(tag) ??
    (RIGHT_TO_LEFT_SCRIPTS.includes(new Intl.Locale(tag).maximize().script ?? '') ? 'rtl' : 'ltr');
  directions.set(tag, direction);
  return direction;
}

/** The first segment of a language's addresses. */
export function codeOf(tag: string): string {
  return tag.toLowerCase();
}

/** The prefix of an `Audience`'s language, which is undefined for the shop's first. */
export function prefixOf(language: string | undefined): string {
  return language ? `/${codeOf(language)}` : '';
}

/** The language without its script or region: `pt` for `pt-BR`. */
export function baseOf(tag: string): string {
  return tag.replace(/[-_].*/s, '').toLowerCase();
}

/** One of the shop's languages. With no tag, or one that the shop no longer has, it is the first. */
export function languageOf({ languages, locale }: LanguageSettings, tag?: string | null): Language {
  const [first = DEFAULT_LANGUAGE, ...others] = languages;
  return tag && others.includes(tag)
    ? { tag, locale: tag, prefix: prefixOf(tag), direction: directionOf(tag) }
    : { tag: first, locale, prefix: '', direction: directionOf(first) };
}

/** The tag that someone means, however they wrote it. Failing an exact match, `de-AT` finds `de`, and `en` finds `en-GB`. */
export function findLanguage(tags: string[], wanted: string): string | undefined {
  const code = codeOf(wanted.trim()).replaceAll('_', '-');
  return (
    tags.find((tag) => codeOf(tag) === code) ??
    tags.find((tag) => codeOf(tag) === baseOf(code)) ??
    tags.find((tag) => baseOf(tag) === baseOf(code))
  );
}

function nameIn(reader: string, tag: string): string {
  const name =
    new Intl.DisplayNames([reader, 'en'], { type: 'language', languageDisplay: 'standard' }).of(tag) ?? tag;
  return name.replace(/^./u, (initial) => initial.toLocaleUpperCase(reader));
}

/** What a language's speakers call it: "Deutsch". */
export function ownName(tag: string): string {
  return nameIn(tag, tag);
}

/** What /admin calls a language: "German". */
export function englishName(tag: string): string {
  return nameIn('en-GB', tag);
}
