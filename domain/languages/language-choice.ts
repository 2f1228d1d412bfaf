import { baseOf, ownName, type Language } from './language';

/** A language as the switcher offers it. Its texts are in that language, whatever the page's is. */
export interface LanguageChoice extends Language {
  name: string;
  suggestion: string;
  dismiss: string;
}

/** "English" is enough, unless the shop has two kinds of it. */
function shortestAmong(tags: string[], tag: string): string {
  const isAlone = tags.every((other) => other === tag || baseOf(other) !== baseOf(tag));
  return isAlone ? baseOf(tag) : tag;
}

export function nameAmong(tags: string[], tag: string): string {
  return ownName(shortestAmong(tags, tag));
}

/** A language's own name as it is written in the middle of a sentence: "français", but "Deutsch". */
export function nameInSentence(tags: string[], tag: string): string {
  return new Intl.DisplayNames([tag, 'en'], { type: 'language' }).of(shortestAmong(tags, tag)) ?? tag;
}
