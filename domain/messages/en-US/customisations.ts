import type source from '../en-GB/customisations';
import type { Differences } from '../translation';

export default {
  options: {
    madeToOrderNotice:
      'This is made for you, so it cannot be canceled or returned like stock items. You keep your rights if it is defective.',
  },
  optionErrors: {
    tick: 'Check “{option}”.',
    notAColour: '{option} must be a color code, such as #1f3a5f.',
    tooExpensive: 'This comes to more than the store can sell online. Please contact us.',
  },
} satisfies Differences<typeof source>;
