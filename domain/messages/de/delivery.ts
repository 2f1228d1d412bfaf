import type source from '../en-GB/delivery';
import type { Translation } from '../translation';

export default {
  newShop: {
    tagline: 'Auf Bestellung gefertigt',
    deliveryMethod: 'Standardversand',
  },
  delivery: {
    notNeeded: 'Kein Versand nötig',
    madeBy: '<line>Gefertigt bis <date>{made}</date></line>bei Zahlung heute.',
    arrivesBy: '<line>Bei Ihnen etwa am <date>{arrives}</date></line>bei Zahlung heute.',
    madeAndArrivesBy:
      '<line>Gefertigt bis <date>{made}</date></line><line>Bei Ihnen etwa am <date>{arrives}</date></line>bei Zahlung heute.',
    laterThanAsked:
      'Das ist später als für {product} gewünscht ({option}: {date}). Eine Bestellung wird versendet, wenn alles fertig ist. Bestellen Sie Artikel mit längerer Fertigungszeit daher getrennt oder wählen Sie einen schnelleren Versand.',
  },
} satisfies Translation<typeof source>;
