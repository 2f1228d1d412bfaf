import type source from '../en-GB/pricing';
import type { Translation } from '../translation';

export default {
  pricing: {
    from: 'À partir de {price}',
    each: '{price} l’unité',
    plusTax: 'hors {tax}',
    percent: '{sign}{percent} %',
    perCharacter: '{price} par caractère',
    perLength: '{price}/{unit}',
    perArea: '{price}/{unit}²',
    bySize: 'Prix selon la taille',
    unavailable: 'Indisponible',
    outOfStock: 'En rupture de stock',
    sale: 'Promo',
    saleEnds: 'Promo jusqu’au {date}',
    priorPrice: '<hidden>Prix le plus bas des {days} jours précédant la promotion : </hidden>{price}',
    struckThrough: 'Prix barré : le plus bas des {days} jours précédant la promotion',
  },
} satisfies Translation<typeof source>;
