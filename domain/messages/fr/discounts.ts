import type source from '../en-GB/discounts';
import type { Translation } from '../translation';

export default {
  discounts: {
    add: 'Ajouter un code promo',
    code: 'Code promo',
    apply: 'Appliquer',
    remove: 'Retirer',
    removeCode: 'Retirer le code',
    amountOff: '{code} : {amount} de réduction',
    percentOff: '{code} : {percent} % de réduction',
    freeDelivery: '{code} : livraison offerte',
    unknown: 'Nous ne reconnaissons pas ce code. Vérifiez son orthographe.',
    withdrawn: 'Le code {code} n’est plus valable.',
    notStarted: 'Le code {code} est valable à partir du {date}.',
    ended: 'Le code {code} était valable jusqu’au {date}.',
    usedUp: 'Le code {code} est épuisé.',
    minimumSpend: 'Le code {code} est valable dès {amount} d’achat.',
    justUsedUp: 'Le code {code} vient d’être épuisé. Aucune commande n’a été passée.',
    usedUpByAddress:
      'Le code {code} a déjà été utilisé le nombre maximal de fois avec cette adresse. Retirez-le pour continuer.',
    enterCode: 'Saisissez un code.',
  },
} satisfies Translation<typeof source>;
