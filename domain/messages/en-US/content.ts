import type source from '../en-GB/content';
import type { Differences } from '../translation';

export default {
  home: {
    browse: 'Browse the store',
  },
  content: {
    emptyListAdvice: 'Please check back soon.',
  },
  contentTypes: {
    job: 'Job opening',
  },
  events: {
    spaces: 'Spots',
  },
} satisfies Differences<typeof source>;
