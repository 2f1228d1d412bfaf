import { z } from 'zod';
import { baseOf, type LanguageSettings } from './language';
import { languageTag } from './tags';

/** The form for adding a language has a list, and a box for a code that the list lacks. */
export const newLanguageForm = z
  .object({
    step: z.enum(['add', 'replace']).default('add'),
    listed: z.string().default(''),
    code: z.string().trim().default(''),
  })
  .refine(({ listed, code }) => listed || code, { path: ['listed'], error: 'Choose a language.' })
  .transform(({ step, listed, code }) => ({ step, code: code || listed }))
  .pipe(z.object({ step: z.enum(['add', 'replace']), code: languageTag }));

export const languageStepForm = z.object({
  step: z.enum(['first', 'up', 'down', 'remove']),
  code: languageTag,
});

export type LanguageEdit = z.infer<typeof newLanguageForm | typeof languageStepForm>;

/** Applies one edit to the list. Moving up or down never changes which is first, as that changes every address. */
export function editLanguages(tags: string[], { step, code }: LanguageEdit): string[] {
  if (step === 'add') return [...tags, code];
  if (step === 'replace') return [code, ...tags.slice(1)];
  const index = tags.indexOf(code);
  if (index < 1) return tags;
  const others = tags.toSpliced(index, 1);
  if (step === 'remove') return others;
  const place = { first: 0, up: Math.max(1, index - 1), down: index + 1 }[step];
  return others.toSpliced(place, 0, code);
}

/** The shop's formats once `first` is its first language. A shop that wrote `de-AT` keeps that on choosing `de`. */
export function localeAfter({ languages, locale }: LanguageSettings, first: string): string {
  return first === languages[0] || first === baseOf(locale) ? locale : first;
}
