import type source from '../en-GB/price-lists';
import type { Differences } from '../translation';

export default {
  country: {
    intro:
      'Prices, shipping and discounts are shown for the country that your order goes to. Your cart stays as it is.',
  },
} satisfies Differences<typeof source>;
