export default {
  withdrawal: {
    withdrawFromAnOrder: 'Withdraw from an order',
    withdrawFromThisOrder: 'Withdraw from this order',
    youCanUsuallyWithdraw:
      'You can usually withdraw until 14 days after your order arrives, without giving a reason. That does not cover what was personalised or made to measure.',
    yourName: 'Your name',
    orderNumber: 'Order number',
    emailOnTheOrder: 'E-mail on the order',
    whichItems: 'Which items',
    leaveEmptyForWholeOrder: 'Leave this empty to withdraw from the whole order.',
    continue: 'Continue',
    checkAndConfirm: 'Please check, and confirm',
    nothingHasBeenSentYet: 'Nothing has been sent yet. Your receipt will go to <email></email>.',
    confirmWithdrawal: 'Confirm withdrawal',
    changeIt: 'Change it',
    yourWithdrawal: 'Your withdrawal',
    weHaveSentAReceiptTo:
      'We have sent a receipt to <email></email>, and will write again about what happens next.',
    weReceivedItOn: 'We received your withdrawal on {time}.',
    receivedOn: 'Withdrawal received on {time}',
    iWithdrawFromWholeOrder: 'I, {name}, withdraw from the whole of order {number}.',
    iWithdrawFromPartOfOrder: 'I, {name}, withdraw from this part of order {number}: {items}',
    youAskedToDownloadAtOnce:
      'You asked to download as soon as you had paid, and accepted that you then lose your right to cancel it.',
    enterYourName: 'Enter your name.',
    enterTheOrdersNumber: 'Enter the order’s number.',
    noOrderWithThoseDetails:
      'We have no order with that number and e-mail address. Both are in the mail that we sent you.',
    contactUsAboutThisOrder: 'Please contact us about this order.',
    thisOrderHasAlreadyEnded: 'This order has already ended, so there is nothing to withdraw from.',
  },
} as const;
