import type source from '../en-GB/catalogue';
import type { Translation } from '../translation';

export default {
  listing: {
    categories: 'Kategorien',
    productCount: '{count, plural, one {# Produkt} other {# Produkte}}',
    sortedBy: '<muted>Sortierung</muted> {order}',
    sortFeatured: 'Empfohlen',
    sortPriceLow: 'Preis aufsteigend',
    sortPriceHigh: 'Preis absteigend',
    sortName: 'Name',
    sortNewest: 'Neueste',
    filter: '{count, plural, =0 {Filter} other {Filter (#)}}',
    priceFrom: 'Preis ab',
    priceUpTo: 'Preis bis',
    availableNow: 'Jetzt verfügbar',
    showProducts: 'Produkte anzeigen',
    clearFilters: 'Filter löschen',
    nothingMatches: 'Keine passenden Produkte',
    nothingMatchesAdvice: 'Versuchen Sie es mit einer größeren Preisspanne oder weniger Filtern.',
    noProducts: 'Hier ist noch nichts',
    noProductsAdvice: 'Wir stehen noch an der Werkbank. Schauen Sie bald wieder vorbei.',
    alsoIn: 'Ebenfalls in {category}',
    soldOut: 'Ausverkauft',
  },
  catalogueApi: {
    noSuchCategory: 'Diese Kategorie gibt es nicht.',
    noSuchProduct: 'Dieses Produkt gibt es nicht.',
    searchIsOff: 'Die Suche ist ausgeschaltet.',
    notAPage: 'Die Seite muss eine ganze Zahl ab 1 sein.',
    notASort: 'Mögliche Sortierungen sind: {sorts}.',
  },
} satisfies Translation<typeof source>;
