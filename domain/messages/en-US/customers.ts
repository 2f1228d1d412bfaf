import type source from '../en-GB/customers';
import type { Differences } from '../translation';

export default {
  organisation: {
    yourOrganisation: 'Your organization',
    noticeboard: 'Bulletin board',
  },
} satisfies Differences<typeof source>;
