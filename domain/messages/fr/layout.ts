import type source from '../en-GB/layout';
import type { Translation } from '../translation';

export default {
  layout: {
    skipToContent: 'Aller au contenu',
    mainMenu: 'Menu principal',
    menu: 'Menu',
    more: 'Plus',
    shopAll: 'Tous les produits',
    yourAccount: 'Votre compte',
    basket: 'Panier',
    basketCount: '{count, number}<hidden> {count, plural, one {article} other {articles}}</hidden>',
    breadcrumb: 'Fil d’Ariane',
    home: 'Accueil',
    footer: 'Pied de page',
    shop: 'Boutique',
    discover: 'Découvrir',
    information: 'Informations',
    legal: 'Informations légales',
    contact: 'Contact',
    withdraw: 'Se rétracter d’une commande',
  },
} satisfies Translation<typeof source>;
