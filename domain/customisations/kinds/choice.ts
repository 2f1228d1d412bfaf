import { message } from '../../shared/phrase';
import type { Kind } from '../kind';
import { findValue, offered } from '../option';

/** The most values that an error names. */
const MAX_LISTED = 12;

export const choice = {
  prompt: 'optionErrors.choose',

  parse(input, option) {
    const value = findValue(option, input);
    if (value) return { value: value.key };
    const labels = offered(option.values).map(({ label }) => label);
    const key = labels.length > MAX_LISTED ? 'optionErrors.notOneOfMany' : 'optionErrors.notAChoice';
    return { error: message(key, { option: option.label, choices: labels.slice(0, MAX_LISTED).join(', ') }) };
  },

  validate(key, option) {
    const value = findValue(option, key);
    if (!value?.retired) return undefined;
    return {
      code: 'retired',
      message: message('optionErrors.retired', { option: option.label, value: value.label }),
    };
  },

  describe: (key, option) => findValue(option, key)?.label ?? key,

  leastAnswer: (option) => offered(option.values)[0]?.key ?? null,

  swatch: (key, option) => findValue(option, key)?.swatch,
} satisfies Kind<string>;
