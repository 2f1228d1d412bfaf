import type { Kind } from '../kind';
import { findValue, offered } from '../option';

export const choice = {
  prompt: 'Choose',

  parse(input, option) {
    const value = findValue(option, input);
    if (value) return { value: value.key };
    const labels = offered(option.values).map(({ label }) => label);
    return {
      error: `${option.label} must be one of: ${labels.slice(0, 12).join(', ')}${labels.length > 12 ? '…' : '.'}`,
    };
  },

  validate(key, option) {
    const value = findValue(option, key);
    if (!value?.retired) return undefined;
    return {
      code: 'retired',
      message: `${option.label}: ${value.label} is no longer offered. Please choose another.`,
    };
  },

  describe: (key, option) => findValue(option, key)?.label ?? key,

  leastAnswer: (option) => offered(option.values)[0]?.key ?? null,

  swatch: (key, option) => findValue(option, key)?.swatch,
} satisfies Kind<string>;
