import { limits } from '../../shared/limits';
import { outOfRange, type Kind } from '../kind';

/** Created on first use, because creating it takes a tenth of a second on a phone. */
let graphemes: Intl.Segmenter | undefined;

/**
 * Characters as a person counts them: a flag, or a letter with its accents, is one.
 * Segmenting is slow, so the count stops just past the longest text that any option allows.
 */
export function countCharacters(text: string): number {
  if (/^[ -~]*$/.test(text)) return Math.min(text.length, limits.textLength + 1);
  graphemes ??= new Intl.Segmenter();
  const segments = graphemes.segment(text)[Symbol.iterator]();
  let count = 0;
  while (count <= limits.textLength && !segments.next().done) count += 1;
  return count;
}

/** Room for the longest allowed text written wholly in joined emoji. */
const MAX_CODE_UNITS = limits.textLength * 12;

export const text: Kind<string> = {
  prompt: 'Enter',
  personal: 'unless-default',
  drawnAs: 'words',

  parse(input, option) {
    if (typeof input !== 'string') return { error: `${option.label} must be text.` };
    if (input.length > MAX_CODE_UNITS) {
      return {
        error: `${option.label} can have at most ${option.maxLength ?? limits.textLength} characters.`,
      };
    }
    const value = input
      .replace(/\r\n?/g, '\n')
      .replace(option.multiline ? /\t/g : /[\t\n]+/g, ' ')
      .normalize('NFC')
      .trim();
    if (/(?!\n)[\p{Cc}\p{Cs}]/u.test(value))
      return { error: `${option.label} has a character that cannot be printed.` };
    return { value: /[^\s\p{Default_Ignorable_Code_Point}]/u.test(value) ? value : null };
  },

  validate(value, { label, minLength = 0, maxLength = limits.textLength }) {
    const length = countCharacters(value);
    if (length > maxLength) return outOfRange(`${label} can have at most ${maxLength} characters.`);
    return length < minLength ? outOfRange(`${label} needs at least ${minLength} characters.`) : undefined;
  },

  describe: (value) => value,

  leastAnswer: ({ minLength }) => 'x'.repeat(minLength || 1),
};
