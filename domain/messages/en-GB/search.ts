export default {
  searchBox: {
    open: 'Search',
    searchTheShop: 'Search the shop',
    searchFor: 'Search for',
    examples: 'A cushion, a class, delivery…',
    submit: 'Search',
    suggestions: 'Suggestions',
    suggestionCount: '{count, plural, one {# suggestion} other {# suggestions}}',
  },
  search: {
    heading: 'Search',
    searchAgain: 'Search again',
    types: 'Types',
    everything: 'Everything',
    results: '{count, plural, one {# result} other {# results}} for “{words}”',
    closeResults: 'Nothing has exactly “{words}”, but these come close.',
    nothingFound: 'Nothing found',
    nothingFoundAdvice: 'Try fewer words, or another type.',
    prompt: 'What are you looking for?',
    promptAdvice: 'Search products, pages and everything else at once.',
    browse: 'Browse the shop',
  },
} as const;
