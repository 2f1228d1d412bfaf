import type source from '../en-GB/products';
import type { Differences } from '../translation';

export default {
  product: {
    addToBasket: 'Add to cart',
  },
} satisfies Differences<typeof source>;
