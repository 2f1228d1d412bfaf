import type source from '../en-GB/layout';
import type { Differences } from '../translation';

export default {
  layout: {
    basket: 'Cart',
    withdraw: 'Cancel an order',
  },
} satisfies Differences<typeof source>;
