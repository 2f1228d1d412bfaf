import type { Kind } from '../kind';

export const toggle: Kind<boolean> = {
  prompt: 'Tick',
  isYesOrNo: true,

  parse(input, option) {
    if (input === true || input === 'true') return { value: true };
    if (input === false || input === 'false') return { value: null };
    return { error: `${option.label} must be true or false.` };
  },

  describe: () => 'Yes',

  leastAnswer: () => true,
};
