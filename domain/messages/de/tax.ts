import type source from '../en-GB/tax';
import type { Translation } from '../translation';

export default {
  totals: {
    subtotal: 'Zwischensumme',
    reverseCharge: 'Reverse-Charge: Ihr Unternehmen schuldet die Umsatzsteuer',
    taxAdjustment: 'Steueranpassung ({taxName})',
    discount: 'Rabatt',
    discountByCode: 'Rabatt ({code})',
    free: 'Kostenlos',
    taxAtRate: '{percent, number} % {taxName}',
    amountOfTax: '{amount} {taxName} ({percent, number} %)',
    netAndTaxes: '{net} netto und {taxes}',
    total: 'Gesamtsumme',
  },
} satisfies Translation<typeof source>;
