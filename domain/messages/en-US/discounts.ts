import type source from '../en-GB/discounts';
import type { Differences } from '../translation';

export default {
  discounts: {
    freeDelivery: '{code}: free shipping',
    unknown: 'We do not recognize that code. Please check its spelling.',
    usedUpByAddress:
      '{code} has already been used with this address as often as it can be. Remove the code to continue.',
  },
} satisfies Differences<typeof source>;
