export default {
  newShop: {
    tagline: 'Made to order',
    deliveryMethod: 'Standard delivery',
  },
  delivery: {
    notNeeded: 'No delivery needed',
    madeBy: '<line>Made by <date>{made}</date></line>if you pay today.',
    arrivesBy: '<line>With you by about <date>{arrives}</date></line>if you pay today.',
    madeAndArrivesBy:
      '<line>Made by <date>{made}</date></line><line>With you by about <date>{arrives}</date></line>if you pay today.',
    laterThanAsked:
      'That is later than you asked for {product} ({option}: {date}). An order is sent when all of it is made, so order slower things separately, or choose faster delivery.',
  },
} as const;
