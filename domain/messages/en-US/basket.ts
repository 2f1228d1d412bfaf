import type source from '../en-GB/basket';
import type { Differences } from '../translation';

export default {
  basket: {
    heading: 'Your cart',
    empty: 'Your cart is empty',
    emptyAdvice: 'Choose something and make it your own. You can change any detail here afterward.',
    browse: 'Browse the store',
    added: 'Added to your cart.',
    unsaved: 'Save or cancel this change before you continue.',
    deliveryEstimated: 'Shipping is estimated for {country}.',
    deliveryAtCheckout: 'Shipping is calculated at checkout.',
    taxAtCheckout: '{tax} depends on your address, and is calculated at checkout.',
    mergedNeedsChange:
      'You are signed in, and we have merged this cart with the one in your account. Together they need a change before you can check out.',
    mendFirst: 'Please fix what is marked in your cart before you check out.',
    seeWhatToMend: 'See what to fix',
  },
  unfinishedOrder: {
    notice:
      'Order {number} is waiting for your card payment. <link>Pay for it, or put it back in your cart</link>.',
  },
  basketEdits: {
    lineGone: 'That item is no longer there.',
    tooManyLines: 'A cart holds at most {max} lines.',
    tooManyOfOne: 'A cart holds at most {max} of one thing.',
    notAnEdit: 'That is not something a cart can do.',
    nothingPicked: 'Check at least one item to reorder.',
    pickedLineGone: 'One of those items is no longer there. Please reload the page.',
  },
} satisfies Differences<typeof source>;
