import type source from '../en-GB/products';
import type { Translation } from '../translation';

export default {
  product: {
    price: 'Preis',
    quantity: 'Menge',
    addToBasket: 'In den Warenkorb',
    updatePreview: 'Preis und Bild aktualisieren',
    inStock: 'Auf Lager',
    outOfStock: 'Ausverkauft',
    fewLeft: 'Nur noch {count} verfügbar',
    madeToOrder: 'Auf Bestellung gefertigt',
    sku: 'Art.-Nr. {sku}',
    yourDesign: 'Ihr Entwurf',
    asDesigned: '{product}, wie von Ihnen gestaltet',
    enlargeDesign: 'Ihren Entwurf vergrößern',
    showDesign: 'Ihren Entwurf anzeigen',
    showPicture: 'Bild {number} anzeigen',
    shareDesign: 'Entwurf teilen',
    linkCopied: 'Link kopiert',
    priceBreakdown: 'Preisübersicht',
    priceSoFar: 'Bisher',
    priceEach: 'Stückpreis',
    ratingCount: '{count, plural, one {# Bewertung} other {# Bewertungen}}',
    about: 'Über dieses Stück',
  },
} satisfies Translation<typeof source>;
