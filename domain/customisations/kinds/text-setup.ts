import { z } from 'zod';
import { storableText } from '../../shared/field-schemas';
import { limits } from '../../shared/limits';
import { badDefault, checkRange, type KindSetup } from '../kind-setup';
import { commonFields } from '../option-schema';
import { countCharacters } from './text';

const characterCount = z.int().min(1).max(limits.textLength);

const schema = z.strictObject({
  ...commonFields,
  kind: z.literal('text'),
  default: storableText.optional(),
  minLength: characterCount.optional(),
  maxLength: characterCount.optional(),
  multiline: z.boolean().optional(),
});

export const textSetup: KindSetup<typeof schema> = {
  name: 'Text',
  schema,
  limits: {
    minLength: { label: 'Fewest characters', input: 'number' },
    maxLength: { label: 'Most characters', input: 'number' },
    multiline: { label: 'Several lines', input: 'checkbox' },
  },
  defaultInput: 'text',
  storedAs: 'text',
  canPriceByCharacter: true,

  check({ default: text, minLength = 0, maxLength = limits.textLength }) {
    if (minLength > maxLength || !text?.trim()) return checkRange('minLength', minLength, maxLength);
    const length = countCharacters(text.trim());
    if (length < minLength) return [badDefault(`Is shorter than the minimum length, ${minLength}`)];
    return length > maxLength ? [badDefault(`Is longer than the maximum length, ${maxLength}`)] : [];
  },
};
