import { message } from '../../shared/phrase';
import { outOfRange, type Kind } from '../kind';
import { choice } from './choice';

export const multi: Kind<string[]> = {
  prompt: 'optionErrors.choose',
  isList: true,

  parse(input, option) {
    const keys = new Set<unknown>(Array.isArray(input) ? input : [input]);
    for (const key of keys) {
      const { error } = choice.parse(key, option);
      if (error) return { error };
    }
    const value = option.values.map(({ key }) => key).filter((key) => keys.has(key));
    return { value: value.length > 0 ? value : null };
  },

  validate(keys, option) {
    const retired = keys.map((key) => choice.validate(key, option)).find(Boolean);
    const { label, maxChoices: max = Infinity } = option;
    if (retired || keys.length <= max) return retired;
    return outOfRange(message('optionErrors.tooManyChoices', { option: label, max }));
  },

  describe: (keys, option) => keys.map((key) => choice.describe(key, option)).join(', '),

  leastAnswer(option) {
    const key = choice.leastAnswer(option);
    return key === null ? null : [key];
  },
};
