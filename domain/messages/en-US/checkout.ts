import type source from '../en-GB/checkout';
import type { Differences } from '../translation';

export default {
  checkout: {
    basketNeedsAChange: 'Something in <link>your cart</link> needs a change before you can order.',
    email: 'Email',
    addAPhoneNumber: 'Add a phone number for the carrier',
    deliverTo: 'Ship to',
    delivery: 'Shipping',
    workingDaysOnceMade: '{days, plural, one {# business day} other {# business days}} once it is made.',
    editBasket: 'Edit cart',
    mendThisInYourBasket: 'Fix this in your cart',
    updateDeliveryAndTheTotal: 'Update shipping and the total',
    weDoNotDeliverToThatAddress: 'We do not ship to that address. Please give another, or contact us.',
    cannotWorkOutDelivery: 'We cannot calculate shipping at the moment. Please try again in a few minutes.',
    cannotWorkOutTax: 'We cannot calculate the {taxName} at the moment. Please try again in a few minutes.',
  },
  checkoutProblem: {
    yourBasketIsKept: '{reason} Your cart is kept.',
    deliveryToThatAddressIsBy:
      'Shipping to that address is by: {methods}. Please check it, and the new total.',
    yourBasketIsEmpty: 'Your cart is empty.',
    tickThisBoxToOrder: 'Check this box to order.',
    tickThisBoxToBuyADownload: 'Check this box to buy a download.',
    basketChangedWhilePriced: 'Your cart changed while it was being priced. Nothing has been ordered.',
    basketChangedSinceShown: 'Your cart has changed since this page was shown. Nothing has been ordered.',
    noWayToPayYet: 'Choose a way to pay: the store has none yet.',
  },
} satisfies Differences<typeof source>;
