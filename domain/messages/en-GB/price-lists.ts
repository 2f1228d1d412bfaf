export default {
  country: {
    heading: 'Choose your country',
    intro:
      'Prices, delivery and discounts are shown for the country that your order goes to. Your basket stays as it is.',
    label: 'Country',
    choice: '{country} ({currency})',
    showPrices: 'Show its prices',
    pricesIn: 'Prices in {currency}. Choose your country',
    choose: 'Please choose a country.',
    newTotal:
      'The prices for this order differ from those that you saw. The total is now {total}. Nothing has been ordered.',
    reordered: 'That came to {total} at the time. It has been added at the prices that apply to you now.',
  },
  restated: {
    nothingElse: 'Everything can still be made, with the same options.',
    note: 'This came to {total} at the time, in the prices of another country or currency. Below, “then” is what it would have cost in the prices that you see now.',
  },
} as const;
