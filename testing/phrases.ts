import { expect } from 'vitest';
import type { Phrase } from '@/domain/shared/phrase';
import { inEnglish } from '@/domain/words/english';

function isPhrase(value: unknown): value is Exclude<Phrase, string> {
  return typeof value === 'object' && value !== null && 'phrase' in value;
}

/** A copy of some data with every phrase in English, for `toBe`, `toMatch` and `expect.stringContaining`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A test knows the shape that it expects.
export function worded(value: unknown): any {
  if (isPhrase(value)) return inEnglish(value);
  if (Array.isArray(value)) return value.map(worded);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, worded(each)]));
}

// For `toEqual` and `toMatchObject`, a phrase equals its English, so a test can expect the sentence that people read.
expect.addEqualityTesters([
  (a: unknown, b: unknown) => {
    if (isPhrase(a) && typeof b === 'string') return inEnglish(a) === b;
    if (isPhrase(b) && typeof a === 'string') return inEnglish(b) === a;
    return undefined;
  },
]);
