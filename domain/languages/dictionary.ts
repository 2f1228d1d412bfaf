import type { Subject } from './subjects';
import type { Texts } from './translations';

/** One language's translations of the shop's settings, by subject and then by key. */
export type Dictionary = Partial<Record<Subject, Record<string, Texts>>>;

/** Gives an object with those of its text fields translated that have a translation. A field that is empty stays so. */
export function translateFields<T extends object>(
  source: T,
  dictionary: Dictionary,
  subject: Subject,
  key: string | number = '',
): T {
  const ofSubject = dictionary[subject] ?? {};
  const texts = Object.hasOwn(ofSubject, key) ? ofSubject[key] : undefined;
  const translated = Object.entries(texts ?? {}).filter(([field]) => source[field as keyof T]);
  return translated.length > 0 ? { ...source, ...Object.fromEntries(translated) } : source;
}
