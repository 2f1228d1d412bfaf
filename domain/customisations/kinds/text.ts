import { limits } from '../../shared/limits';
import { message } from '../../shared/phrase';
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
  prompt: 'optionErrors.enter',
  personal: 'unless-default',
  drawnAs: 'words',

  parse(input, option) {
    if (typeof input !== 'string')
      return { error: message('optionErrors.notText', { option: option.label }) };
    if (input.length > MAX_CODE_UNITS) {
      return {
        error: message('optionErrors.tooLong', {
          option: option.label,
          max: option.maxLength ?? limits.textLength,
        }),
      };
    }
    const value = input
      .replace(/\r\n?/g, '\n')
      .replace(option.multiline ? /\t/g : /[\t\n]+/g, ' ')
      .normalize('NFC')
      .trim();
    if (/(?!\n)[\p{Cc}\p{Cs}]/u.test(value))
      return { error: message('optionErrors.unprintable', { option: option.label }) };
    return { value: /[^\s\p{Default_Ignorable_Code_Point}]/u.test(value) ? value : null };
  },

  validate(value, { label, minLength = 0, maxLength = limits.textLength }) {
    const length = countCharacters(value);
    if (length > maxLength)
      return outOfRange(message('optionErrors.tooLong', { option: label, max: maxLength }));
    return length < minLength
      ? outOfRange(message('optionErrors.tooShort', { option: label, min: minLength }))
      : undefined;
  },

  describe: (value) => value,

  leastAnswer: ({ minLength }) => 'x'.repeat(minLength || 1),
};
