export default {
  paymentMethod: {
    card: 'Card',
    youPayOnStripesSecurePage: 'You pay on Stripe’s secure page, and then come back here.',
    bankTransfer: 'Bank transfer',
    nextPageTellsYouHow: 'The next page tells you how to pay. Nothing is charged now.',
    testCard: 'Test card',
    forTryingThisDemo: 'For trying this demo. No card is asked for, and no money moves.',
  },
  payment: {
    yourPaymentIsOnItsWay: 'Your payment is on its way',
    bankHasYetToConfirm:
      'Your bank has yet to confirm it, which can take a few days. We will write as soon as it does.',
    refundedIfItArrives:
      'Your bank has yet to confirm it, which can take a few days. If it arrives, we will refund it.',
    weHaveYourPayment: 'We have your payment',
    arrivedAfterOrderLapsed:
      'Your <strong>{amount}</strong> arrived after this order had lapsed. We will either make it or refund you, and will write to say which.',
    aRefundIsDue: 'A refund is due',
    weOweYouAmount: 'We owe you <strong>{amount}</strong>, and will write when we have refunded it.',
    thisOrderHasLapsed: 'This order has lapsed',
    didNotReachUsInTime:
      'Your payment did not reach us in time, and you owe nothing. You are welcome to order it again.',
    thisOrderWasNotPaidFor: 'This order was not paid for',
    nothingHasBeenCharged: 'Nothing has been charged, and we have put everything back in your basket.',
    goToYourBasket: 'Go to your basket',
    finishPaying: 'Finish paying',
    weHoldItWhileYouPay:
      'We hold this order for {minutes, plural, one {# minute} other {# minutes}} while you pay <strong>{amount}</strong>. If you have just paid, it will show here in a moment.',
    payByCard: 'Pay by card',
    payByCardInstead: 'Pay by card instead',
    putItBackInMyBasket: 'Put it back in my basket',
    payByBankTransfer: 'Pay by bank transfer',
    leftToPay: 'Left to pay',
    thereIsAmountToPay: 'There is <strong>{amount}</strong> to pay.',
    pleaseSend: 'Please send <strong>{amount}</strong> with the reference <strong>{number}</strong>.',
    pleasePay: 'Please pay <strong>{amount}</strong> with the reference <strong>{number}</strong>.',
    weStartWorkWhenItArrives: 'We start work when it arrives.',
    weHoldItUntil: 'We hold the order for you until {date}.',
    weWillSendBankDetails: 'We will send our bank details to {email}.',
  },
  paymentProblem: {
    cardsFailTryAgain:
      'We cannot take cards at the moment, and nothing has been charged. Please try again in a few minutes, or pay another way.',
    cardsFailPayAnotherWay:
      'We cannot take cards at the moment, and nothing has been charged. Please pay another way, or contact us.',
    tooSmallForCard: 'This amount is too small to pay by card. Please add to your order, or pay another way.',
    tooLargeForCard: 'This amount is too large to pay by card. Please pay another way, or contact us.',
    emailNotAccepted:
      'The card service does not accept this e-mail address. Please check it, or use another.',
    couldNotStopPayment:
      'We could not reach the card service to stop the payment. Please try again in a few minutes.',
    thereIsNothingToPay: 'There is nothing to pay.',
    thisTestPaymentHasEnded: 'This test payment has ended.',
  },
  testPayment: {
    testPayment: 'Test payment',
    thisStandsInForACardPage:
      'This stands in for a card page, so that you can try the demo from end to end. No money moves.',
    pretendToPayAmount: 'Pretend to pay {amount}',
    pretendThatItIsDeclined: 'Pretend that it is declined',
  },
} as const;
