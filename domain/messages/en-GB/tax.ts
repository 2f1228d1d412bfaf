export default {
  totals: {
    subtotal: 'Subtotal',
    reverseCharge: 'Reverse charge: your business accounts for the VAT',
    taxAdjustment: '{taxName} adjustment',
    discount: 'Discount',
    discountByCode: 'Discount ({code})',
    free: 'Free',
    taxAtRate: '{taxName} at {percent, number}%',
    amountOfTax: '{amount} {taxName} at {percent, number}%',
    netAndTaxes: '{net} net, and {taxes}',
    total: 'Total',
  },
} as const;
