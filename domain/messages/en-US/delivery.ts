import type source from '../en-GB/delivery';
import type { Differences } from '../translation';

export default {
  newShop: {
    deliveryMethod: 'Standard shipping',
  },
  delivery: {
    notNeeded: 'No shipping needed',
    arrivesBy: '<line>Arrives by about <date>{arrives}</date></line>if you pay today.',
    madeAndArrivesBy:
      '<line>Made by <date>{made}</date></line><line>Arrives by about <date>{arrives}</date></line>if you pay today.',
    laterThanAsked:
      'That is later than you asked for {product} ({option}: {date}). An order ships when all of it is made, so order slower things separately, or choose faster shipping.',
  },
} satisfies Differences<typeof source>;
