import type source from '../en-GB/search';
import type { Translation } from '../translation';

export default {
  searchBox: {
    open: 'Recherche',
    searchTheShop: 'Rechercher dans la boutique',
    searchFor: 'Termes de recherche',
    examples: 'Un coussin, un atelier, la livraison…',
    submit: 'Rechercher',
    suggestions: 'Suggestions',
    suggestionCount: '{count, plural, one {# suggestion} other {# suggestions}}',
  },
  search: {
    heading: 'Recherche',
    searchAgain: 'Nouvelle recherche',
    types: 'Types de contenu',
    everything: 'Tout',
    results: '{count, plural, one {# résultat} other {# résultats}} pour « {words} »',
    closeResults: 'Aucun résultat exact pour « {words} », mais ceux-ci s’en approchent.',
    nothingFound: 'Aucun résultat',
    nothingFoundAdvice: 'Essayez avec moins de mots, ou un autre type de contenu.',
    prompt: 'Que recherchez-vous ?',
    promptAdvice: 'Cherchez à la fois dans les produits, les pages et tout le reste.',
    browse: 'Parcourir la boutique',
  },
} satisfies Translation<typeof source>;
