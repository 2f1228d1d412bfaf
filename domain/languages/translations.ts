/** One field's translation. */
export interface Translated {
  text: string;
  /** The fingerprint of the source that it was translated from. It is out of date once the source has another. */
  source: string;
}

/** The translations of one thing, by language and then by field. */
export type Translations = Record<string, Record<string, Translated>>;

/** Text by field, in one language. */
export type Texts = Record<string, string>;

/** Translations without their fingerprints, as files and the API have them. */
export type TextsByLanguage = Record<string, Texts>;

export type TranslationState = 'missing' | 'outdated' | 'current';

/** A short hash (32-bit FNV-1a) that ignores spacing. It needs no Web Crypto, so the editor can work it out as one types. */
export function fingerprint(source: string): string {
  let hash = 0x811c9dc5;
  for (const character of source.replace(/\s+/g, ' ').trim())
    hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

export function stateOf(translated: Translated | undefined, source: string): TranslationState {
  if (!translated) return 'missing';
  return translated.source === source ? 'current' : 'outdated';
}

/** The text of each field that is translated into a language. With no language, there is none. */
export function textsIn(translations: Translations, language?: string): Texts {
  const fields = language === undefined ? undefined : translations[language];
  return Object.fromEntries(Object.entries(fields ?? {}).map(([field, { text }]) => [field, text]));
}

/** Sets one field's translation, or removes it if it is undefined. A language with no fields left is removed too. */
export function withTranslated(
  translations: Translations,
  language: string,
  field: string,
  translated: Translated | undefined,
): Translations {
  const { [language]: fields = {}, ...otherLanguages } = translations;
  const { [field]: _replaced, ...otherFields } = fields;
  const kept = translated ? { ...fields, [field]: translated } : otherFields;
  return Object.keys(kept).length > 0 ? { ...translations, [language]: kept } : otherLanguages;
}

/**
 * Lays given texts over stored translations. What is not named stays, and empty text removes a translation. Text that
 * is unchanged keeps its fingerprint, so that sending back what was read does not pass it off as up to date.
 */
export function mergeTexts(
  stored: Translations,
  given: TextsByLanguage,
  sourceOf: (field: string) => string,
): Translations {
  let merged = stored;
  for (const [language, texts] of Object.entries(given)) {
    for (const [field, text] of Object.entries(texts)) {
      if (text === stored[language]?.[field]?.text) continue;
      merged = withTranslated(merged, language, field, text ? { text, source: sourceOf(field) } : undefined);
    }
  }
  return merged;
}

/** Rewrites the text of every translation, and leaves out any that becomes empty. */
export function mapTexts(
  translations: Translations,
  rewrite: (text: string, field: string) => string,
): Translations {
  const languages = Object.entries(translations).map(([language, fields]) => {
    const rewritten = Object.entries(fields).map(
      ([field, { text, source }]) => [field, { text: rewrite(text, field), source }] as const,
    );
    return [language, rewritten.filter(([, { text }]) => text !== '')] as const;
  });
  return Object.fromEntries(
    languages
      .filter(([, fields]) => fields.length > 0)
      .map(([language, fields]) => [language, Object.fromEntries(fields)]),
  );
}
