import { message } from '../../shared/phrase';
import type { Kind } from '../kind';

export const toggle: Kind<boolean> = {
  prompt: 'optionErrors.tick',
  isYesOrNo: true,

  parse(input, option) {
    if (input === true || input === 'true') return { value: true };
    if (input === false || input === 'false') return { value: null };
    return { error: message('optionErrors.notYesOrNo', { option: option.label }) };
  },

  describe: () => 'Yes',

  show: () => message('answers.yes'),

  leastAnswer: () => true,
};
