import type source from '../en-GB/legal';
import type { Differences } from '../translation';

export default {
  withdrawal: {
    withdrawFromAnOrder: 'Cancel an order',
    withdrawFromThisOrder: 'Cancel this order',
    youCanUsuallyWithdraw:
      'You can usually cancel until 14 days after your order arrives, without giving a reason. That does not cover what was personalized or made to measure.',
    emailOnTheOrder: 'Email on the order',
    leaveEmptyForWholeOrder: 'Leave this empty to cancel the whole order.',
    confirmWithdrawal: 'Confirm cancellation',
    yourWithdrawal: 'Your cancellation',
    weReceivedItOn: 'We received your cancellation on {time}.',
    receivedOn: 'Cancellation received on {time}',
    iWithdrawFromWholeOrder: 'I, {name}, cancel all of order {number}.',
    iWithdrawFromPartOfOrder: 'I, {name}, cancel this part of order {number}: {items}',
    noOrderWithThoseDetails:
      'We have no order with that number and email address. Both are in the email that we sent you.',
    thisOrderHasAlreadyEnded: 'This order has already ended, so there is nothing to cancel.',
  },
} satisfies Differences<typeof source>;
