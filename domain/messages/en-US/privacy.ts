import type source from '../en-GB/privacy';
import type { Differences } from '../translation';

export default {
  privacy: {
    everythingInOneFile: 'Your details, addresses, cart, saved orders and orders, in one file.',
  },
} satisfies Differences<typeof source>;
