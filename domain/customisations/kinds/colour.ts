import { withoutInvisible } from '../../shared/invisible';
import { message } from '../../shared/phrase';
import type { Kind } from '../kind';

export const colour: Kind<string> = {
  prompt: 'optionErrors.choose',
  personal: 'unless-default',

  parse(input, option) {
    const text = typeof input === 'string' ? withoutInvisible(input).trim().toLowerCase() : '';
    const [, digits] = /^#?([0-9a-f]{3}|[0-9a-f]{6})$/.exec(text) ?? [];
    if (!digits) return { error: message('optionErrors.notAColour', { option: option.label }) };
    return { value: `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}` };
  },

  describe: (value) => value,

  leastAnswer: () => '#000000',

  swatch: (value) => value,
};
