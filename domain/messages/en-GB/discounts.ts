export default {
  discounts: {
    add: 'Add a discount code',
    code: 'Discount code',
    apply: 'Apply',
    remove: 'Remove',
    removeCode: 'Remove the code',
    amountOff: '{code}: {amount} off',
    percentOff: '{code}: {percent}% off',
    freeDelivery: '{code}: free delivery',
    unknown: 'We do not know that code. Please check its spelling.',
    withdrawn: '{code} is no longer offered.',
    notStarted: '{code} starts on {date}.',
    ended: '{code} ended on {date}.',
    usedUp: '{code} has been used up.',
    minimumSpend: '{code} is for orders of {amount} or more.',
    justUsedUp: '{code} has just been used up. Nothing has been ordered.',
    usedUpByAddress:
      '{code} has already been used with this address as often as it can be. Remove the code to go on.',
    enterCode: 'Enter a code.',
  },
} as const;
