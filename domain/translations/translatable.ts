import type { TypeInfo, Values } from '../content/fields';
import { fingerprintOf, PATH_FIELD, sourceTexts, type SourceText } from '../content/translate-content';
import type { Subject } from '../languages/subjects';
import { stateOf, type Translations, type TranslationState } from '../languages/translations';

/** Anything that can be translated, in the one shape that the overview, the forms and the CSV file all use. */
export interface Translatable {
  /** Names it in a file, such as `product:cushion` or `value:fabric/velvet`. It is the same in a copy of the shop. */
  item: string;
  name: string;
  section: string;
  /** Where its translations are stored. */
  place: { contentId: number } | { subject: Subject; key: string };
  texts: SourceText[];
  translations: Translations;
}

/** A piece of content's texts, and then its path. */
export function textsOfContent(info: TypeInfo, values: Values, path: string): SourceText[] {
  return [...sourceTexts(info, values), { field: PATH_FIELD, label: 'Address', kind: 'text', text: path }];
}

/** The state of a text's translation, or undefined if none is needed: a path never needs one, and nor does empty text. */
export function stateOfText(
  source: SourceText,
  translations: Translations,
  language: string,
): TranslationState | undefined {
  const translated = translations[language]?.[source.field];
  if (source.field === PATH_FIELD || (!source.text && !translated)) return undefined;
  return stateOf(translated, fingerprintOf(source));
}

/** The labels of the texts that are in a state. */
export function labelsIn(
  state: TranslationState,
  { texts, translations }: Pick<Translatable, 'texts' | 'translations'>,
  language: string,
): string[] {
  return texts
    .filter((text) => stateOfText(text, translations, language) === state)
    .map(({ label }) => label);
}

/** A thing's state is the worst of its texts'. One that is out of date is the worst, since it may mislead. */
export function stateOfThing(thing: Translatable, language: string): TranslationState {
  const states = thing.texts.map((text) => stateOfText(text, thing.translations, language));
  return (['outdated', 'missing'] as const).find((state) => states.includes(state)) ?? 'current';
}

export const stateNames: Record<TranslationState, string> = {
  missing: 'Missing',
  outdated: 'Older than its source',
  current: 'Up to date',
};

/** How many things are in each state. */
export type Progress = Record<TranslationState, number>;
