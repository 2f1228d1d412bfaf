import type source from '../en-GB/pricing';
import type { Differences } from '../translation';

export default {
  pricing: {
    perCharacter: '{price} per character',
  },
} satisfies Differences<typeof source>;
