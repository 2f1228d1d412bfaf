import { z } from 'zod';
import { storableText } from '../shared/field-schemas';
import { canonicalTag } from './tags';

const tag = z
  .string()
  .overwrite((typed) => canonicalTag(typed) ?? typed)
  .refine(canonicalTag);

/** The schema of an object whose keys are languages. They are respelt as BCP 47 has them. */
export function byLanguage<T>(words: z.ZodType<T>): z.ZodType<Record<string, T>> {
  return z.record(tag, words, {
    error: ({ code }) => (code === 'invalid_key' ? 'Use a language’s code, such as de or pt-BR' : undefined),
  });
}

/** A translation's text. Empty text means that there is none. */
export function translationText(maxLength: number): z.ZodType<string> {
  return storableText
    .trim()
    .normalize('NFC')
    .max(maxLength, `Use at most ${maxLength.toLocaleString('en')} characters.`);
}
