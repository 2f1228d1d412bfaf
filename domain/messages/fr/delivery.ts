import type source from '../en-GB/delivery';
import type { Translation } from '../translation';

export default {
  newShop: {
    tagline: 'Fabriqué à la commande',
    deliveryMethod: 'Livraison standard',
  },
  delivery: {
    notNeeded: 'Aucune livraison nécessaire',
    madeBy: '<line>Fabrication d’ici le <date>{made}</date></line>si vous payez aujourd’hui.',
    arrivesBy: '<line>Chez vous vers le <date>{arrives}</date></line>si vous payez aujourd’hui.',
    madeAndArrivesBy:
      '<line>Fabrication d’ici le <date>{made}</date></line><line>Chez vous vers le <date>{arrives}</date></line>si vous payez aujourd’hui.',
    laterThanAsked:
      'C’est plus tard que la date demandée pour {product} ({option} : {date}). Une commande part lorsque tout est prêt : commandez à part les articles plus longs à fabriquer, ou choisissez une livraison plus rapide.',
  },
} satisfies Translation<typeof source>;
