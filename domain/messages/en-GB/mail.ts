export default {
  orderMail: {
    seeYourOrder: 'See your order',
    total: 'Total: {amount}',
    line: '{quantity, number} × {name}: {amount}',
    weOweYouAmount: 'We owe you {amount}, and will write again when we have refunded it.',
    thereIsAmountToPay: 'There is {amount} to pay. You can pay it on your order’s page.',
    pleaseSend: 'Please send {amount} with the reference {number}.',
    pleasePay: 'Please pay {amount} with the reference {number}.',
    weWillSendYouOurBankDetails: 'We will send you our bank details.',
    placedSubject: 'Your order {number}',
    thankYouForYourOrder: 'Thank you for your order.',
    thankYouWeStartOncePaid: 'Thank you for your order. We start work when your payment arrives.',
    paidSubject: 'Your order {number} is confirmed',
    thankYou: 'Thank you.',
    weHaveReceivedAmount: 'We have received {amount}.',
    yourInvoiceIsOnYourOrdersPage: 'Your invoice is on your order’s page.',
    weCorrectedYourEmail:
      'We have corrected the e-mail address on your order. Please use the link below from now on, since earlier ones no longer work.',
    failedSubject: 'The payment for order {number} did not go through',
    yourBankDidNotCompleteThePayment:
      'Your bank did not complete the payment, so nothing has been charged. You can order it again from your order’s page.',
    sentSubject: 'Your order {number} is on its way',
    partSentSubject: 'Part of your order {number} is on its way',
    readySubject: 'Your order {number} is ready to collect',
    partReadySubject: 'Part of your order {number} is ready to collect',
    weHopeThatYouEnjoyIt: 'We hope that you enjoy it.',
    theRestWillFollow: 'The rest will follow.',
    whereToCollect: 'Where to collect',
    tracking: 'Tracking',
    endedSubject: 'The rest of your order {number} will not be sent',
    weWillNotSendThese: 'We will not be sending what is listed here.',
    refundSubject: 'A refund for your order {number}',
    weHaveRefundedAmount:
      'We have refunded {amount}, the way that you paid. Your bank may take a few days to show it.',
    cancelledSubject: 'Your order {number} is cancelled',
    weHaveCancelledThisOrder: 'We have cancelled this order.',
    correctedSubject: 'A change to your order {number}',
    correction: '{correction}.',
    reminderSubject: 'A reminder to pay for your order {number}',
    yourPaymentHasNotReachedUsYet:
      'Your payment has not reached us yet. We will hold your order until {date}. If you have just paid, thank you.',
    lapsedSubject: 'Your order {number} has lapsed',
    yourPaymentDidNotReachUs:
      'Your payment did not reach us, so we are no longer holding this order, and you owe nothing. If the money is on its way, please tell us. You can also order it again from its page.',
    withdrawalSubject: 'We have received your withdrawal from order {number}',
    thisIsYourReceipt:
      'This is your receipt. We will write again about sending anything back, and about your refund.',
    receivedOn: 'Received on {time}',
  },
  accountMail: {
    ignoreIfNotYou: 'If this was not you, you can ignore this message.',
    verifySubject: 'Confirm your e-mail address',
    confirmToFinish:
      'Confirm this address to finish making your account. The link works for {hours, plural, one {# hour} other {# hours}}.',
    confirmMyAddress: 'Confirm my address',
    registeredSubject: 'You already have an account',
    addressHasAnAccount:
      'Someone asked to make an account with this address, but it has one. If you have forgotten the password, you can choose another.',
    resetMyPassword: 'Reset my password',
    changedSubject: 'Your password has changed',
    yourPasswordHasBeenChanged:
      'Your password has been changed, and your other devices have been signed out.',
    resetIfNotYou: 'If this was not you, reset it now.',
    factorOnSubject: 'Your second factor has been set up',
    codeNowNeeded: 'Signing in now needs a code from the authenticator app that has just been set up.',
    factorOffSubject: 'Your second factor has been turned off',
    codeNoLongerNeeded: 'Signing in no longer needs a code from an authenticator app.',
    resetIfUnexpected: 'If you did not expect this, reset your password and tell the shop’s administrator.',
    seeMySignIns: 'See my sign-ins',
    linkedSubject: 'You can now sign in with {provider}',
    providerWasUsed:
      'An account at {provider} with this e-mail address has been used to sign in to your account here.',
    secureProviderIfNotYou:
      'If this was not you, secure your account at {provider}, and then end the sign-ins that you do not know.',
  },
  questionMail: {
    subject: 'We have your message [#{id}]',
    thankYouForWriting:
      'Thank you for writing. A person will read it and answer by e-mail. To add anything, reply to this message.',
    ignoreIfNotYou: 'If you did not write to us, you can ignore this.',
  },
} as const;
