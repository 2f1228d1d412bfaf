import type source from '../en-GB/input';
import type { Differences } from '../translation';

export default {
  input: {
    enterEmail: 'Enter your email address.',
    notAnEmail: 'Enter an email address such as name@example.com.',
  },
} satisfies Differences<typeof source>;
