import { z } from 'zod';
import { plural } from '../shared/plural';

/** A translation of one text, from a form or from a row of a file. */
export const translationEdit = z.object({
  item: z.string().max(2_100),
  field: z.string().max(2_100),
  language: z.string().max(40),
  /** Empty text removes the translation. */
  text: z.string(),
  /** The fingerprint of the source that the translator saw. If it is absent, that is taken to be today's. */
  source: z
    .string()
    .regex(/^[0-9a-f]{8}$/)
    .optional(),
});

export type TranslationEdit = z.infer<typeof translationEdit>;

export interface TranslationCounts {
  added: number;
  changed: number;
  removed: number;
  /** Left as they were, and marked as fitting their new source. */
  confirmed: number;
}

export function describeCounts({ added, changed, removed, confirmed }: TranslationCounts): string {
  const parts = Object.entries({ added, changed, removed, 'marked as up to date': confirmed })
    .filter(([, count]) => count > 0)
    .map(([what, count], index) => `${index === 0 ? plural(count, 'translation') : count} ${what}`);
  return parts.join(', ') || 'no change';
}
