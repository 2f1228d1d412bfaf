import type source from '../en-GB/products';
import type { Translation } from '../translation';

export default {
  product: {
    price: 'Prix',
    quantity: 'Quantité',
    addToBasket: 'Ajouter au panier',
    updatePreview: 'Actualiser le prix et l’image',
    inStock: 'En stock',
    outOfStock: 'En rupture de stock',
    fewLeft: 'Plus que {count}',
    madeToOrder: 'Fabriqué à la commande',
    sku: 'Réf. {sku}',
    yourDesign: 'Votre création',
    asDesigned: '{product}, selon vos choix',
    enlargeDesign: 'Agrandir votre création',
    showDesign: 'Afficher votre création',
    showPicture: 'Afficher l’image {number}',
    shareDesign: 'Partager cette création',
    linkCopied: 'Lien copié',
    priceBreakdown: 'Détail du prix',
    priceSoFar: 'Total provisoire',
    priceEach: 'Prix unitaire',
    ratingCount: '{count, plural, one {# note} other {# notes}}',
    about: 'À propos de cette pièce',
  },
} satisfies Translation<typeof source>;
