import type source from '../en-GB/catalogue';
import type { Translation } from '../translation';

export default {
  listing: {
    categories: 'Catégories',
    productCount: '{count, plural, one {# produit} other {# produits}}',
    sortedBy: '<muted>Trier par</muted> {order}',
    sortFeatured: 'Sélection',
    sortPriceLow: 'Prix croissant',
    sortPriceHigh: 'Prix décroissant',
    sortName: 'Nom',
    sortNewest: 'Nouveautés',
    filter: '{count, plural, =0 {Filtrer} other {Filtrer (#)}}',
    priceFrom: 'Prix minimum',
    priceUpTo: 'Prix maximum',
    availableNow: 'Disponible maintenant',
    showProducts: 'Voir les produits',
    clearFilters: 'Effacer les filtres',
    nothingMatches: 'Aucun produit ne correspond',
    nothingMatchesAdvice: 'Élargissez la fourchette de prix ou retirez des critères.',
    noProducts: 'Rien pour le moment',
    noProductsAdvice: 'Nous sommes encore à l’établi. Revenez bientôt.',
    alsoIn: 'Également dans {category}',
    soldOut: 'Épuisé',
  },
  catalogueApi: {
    noSuchCategory: 'Cette catégorie n’existe pas.',
    noSuchProduct: 'Ce produit n’existe pas.',
    searchIsOff: 'La recherche est désactivée.',
    notAPage: 'La page doit être un nombre entier, à partir de 1.',
    notASort: 'Les tris possibles sont : {sorts}.',
  },
} satisfies Translation<typeof source>;
