import type source from '../en-GB/catalogue';
import type { Differences } from '../translation';

export default {
  listing: {
    nothingMatchesAdvice: 'Try a wider price range, or fewer choices.',
    noProductsAdvice: 'We are still at the workbench. Please check back soon.',
  },
  catalogueApi: {
    searchIsOff: 'Search is turned off.',
  },
} satisfies Differences<typeof source>;
