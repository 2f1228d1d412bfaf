import type source from '../en-GB/mail';
import type { Differences } from '../translation';

export default {
  orderMail: {
    weCorrectedYourEmail:
      'We have corrected the email address on your order. Please use the link below from now on, since earlier ones no longer work.',
    readySubject: 'Your order {number} is ready for pickup',
    partReadySubject: 'Part of your order {number} is ready for pickup',
    whereToCollect: 'Where to pick it up',
    cancelledSubject: 'Your order {number} is canceled',
    weHaveCancelledThisOrder: 'We have canceled this order.',
    lapsedSubject: 'Your order {number} has expired',
    withdrawalSubject: 'We have received your cancellation of order {number}',
  },
  accountMail: {
    verifySubject: 'Confirm your email address',
    resetIfUnexpected: 'If you did not expect this, reset your password and tell the store’s administrator.',
    providerWasUsed:
      'An account at {provider} with this email address has been used to sign in to your account here.',
  },
  questionMail: {
    thankYouForWriting:
      'Thank you for writing. A person will read it and answer by email. To add anything, reply to this message.',
  },
} satisfies Differences<typeof source>;
