import type { GivenTranslations } from '@/domain/content/given-translations';
import { sanitiseHtml } from './sanitise-html';

/** Sanitises the body of each translation of a product or a page, as its source's is. */
export function sanitiseBodies(translations: GivenTranslations): GivenTranslations {
  return Object.fromEntries(
    Object.entries(translations).map(([language, words]) => [
      language,
      typeof words.body === 'string' ? { ...words, body: sanitiseHtml(words.body) } : words,
    ]),
  );
}
