import type source from '../en-GB/price-lists';
import type { Translation } from '../translation';

export default {
  country: {
    heading: 'Choisissez votre pays',
    intro:
      'Les prix, la livraison et les remises sont ceux du pays de destination de votre commande. Votre panier est conservé.',
    label: 'Pays',
    choice: '{country} ({currency})',
    showPrices: 'Afficher les prix',
    pricesIn: 'Prix en {currency}. Changer de pays',
    choose: 'Veuillez choisir un pays.',
    newTotal:
      'Les prix de cette commande diffèrent de ceux que vous avez vus. Le total est maintenant de {total}. Aucune commande n’a été passée.',
    reordered:
      'Le montant était alors de {total}. Les articles ont été ajoutés aux prix qui s’appliquent maintenant à vous.',
  },
  restated: {
    nothingElse: 'Tout peut encore être fabriqué, avec les mêmes options.',
    note: 'Le montant était alors de {total}, aux prix d’un autre pays ou dans une autre devise. Ci-dessous, les anciens montants sont convertis aux prix que vous voyez maintenant.',
  },
} satisfies Translation<typeof source>;
