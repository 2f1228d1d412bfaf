import type source from '../en-GB/tax';
import type { Translation } from '../translation';

export default {
  totals: {
    subtotal: 'Subtotal',
    reverseCharge: 'Inversión del sujeto pasivo: su empresa declara el IVA',
    taxAdjustment: 'Ajuste de {taxName}',
    discount: 'Descuento',
    discountByCode: 'Descuento ({code})',
    free: 'Gratis',
    taxAtRate: '{taxName} al {percent, number} %',
    amountOfTax: '{amount} de {taxName} al {percent, number} %',
    netAndTaxes: '{net} de base y {taxes}',
    total: 'Total',
  },
} satisfies Translation<typeof source>;
