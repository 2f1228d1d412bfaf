import type source from '../en-GB/pricing';
import type { Translation } from '../translation';

export default {
  pricing: {
    from: 'Ab {price}',
    each: '{price} pro Stück',
    plusTax: 'zzgl. {tax}',
    percent: '{sign}{percent} %',
    perCharacter: '{price} pro Zeichen',
    perLength: '{price}/{unit}',
    perArea: '{price}/{unit}²',
    bySize: 'Preis nach Größe',
    unavailable: 'Nicht verfügbar',
    outOfStock: 'Ausverkauft',
    sale: 'Angebot',
    saleEnds: 'Angebot bis {date}',
    priorPrice: '<hidden>Niedrigster Preis der letzten {days} Tage vor dem Angebot: </hidden>{price}',
    struckThrough: 'Durchgestrichen: niedrigster Preis der letzten {days} Tage vor dem Angebot',
  },
} satisfies Translation<typeof source>;
