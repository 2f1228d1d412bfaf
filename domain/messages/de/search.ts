import type source from '../en-GB/search';
import type { Translation } from '../translation';

export default {
  searchBox: {
    open: 'Suche',
    searchTheShop: 'Shop durchsuchen',
    searchFor: 'Suchbegriff',
    examples: 'Ein Kissen, ein Kurs, Versand …',
    submit: 'Suchen',
    suggestions: 'Vorschläge',
    suggestionCount: '{count, plural, one {# Vorschlag} other {# Vorschläge}}',
  },
  search: {
    heading: 'Suche',
    searchAgain: 'Erneut suchen',
    types: 'Inhaltsarten',
    everything: 'Alles',
    results: '{count, plural, one {# Ergebnis} other {# Ergebnisse}} für „{words}“',
    closeResults: 'Für „{words}“ gibt es keinen genauen Treffer, aber diese Ergebnisse sind ähnlich.',
    nothingFound: 'Nichts gefunden',
    nothingFoundAdvice: 'Versuchen Sie es mit weniger Wörtern oder einer anderen Inhaltsart.',
    prompt: 'Wonach suchen Sie?',
    promptAdvice: 'Durchsuchen Sie Produkte, Seiten und alles andere auf einmal.',
    browse: 'Im Shop stöbern',
  },
} satisfies Translation<typeof source>;
