import type source from '../en-GB/payments';
import type { Differences } from '../translation';

export default {
  payment: {
    arrivedAfterOrderLapsed:
      'Your <strong>{amount}</strong> arrived after this order had expired. We will either make it or refund you, and will write to say which.',
    thisOrderHasLapsed: 'This order has expired',
    nothingHasBeenCharged: 'Nothing has been charged, and we have put everything back in your cart.',
    goToYourBasket: 'Go to your cart',
    putItBackInMyBasket: 'Put it back in my cart',
  },
  paymentProblem: {
    emailNotAccepted: 'The card service does not accept this email address. Please check it, or use another.',
  },
} satisfies Differences<typeof source>;
