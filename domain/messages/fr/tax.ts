import type source from '../en-GB/tax';
import type { Translation } from '../translation';

export default {
  totals: {
    subtotal: 'Sous-total',
    reverseCharge: 'Autoliquidation : la TVA est due par votre entreprise',
    taxAdjustment: 'Ajustement de {taxName}',
    discount: 'Remise',
    discountByCode: 'Remise ({code})',
    free: 'Gratuit',
    taxAtRate: '{taxName} à {percent, number} %',
    amountOfTax: '{amount} de {taxName} à {percent, number} %',
    netAndTaxes: '{net} HT et {taxes}',
    total: 'Total',
  },
} satisfies Translation<typeof source>;
