import type source from '../en-GB/search';
import type { Differences } from '../translation';

export default {
  searchBox: {
    searchTheShop: 'Search the store',
    examples: 'A pillow, a class, shipping…',
  },
  search: {
    browse: 'Browse the store',
  },
} satisfies Differences<typeof source>;
