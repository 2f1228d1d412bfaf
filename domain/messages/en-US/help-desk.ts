import type source from '../en-GB/help-desk';
import type { Differences } from '../translation';

export default {
  question: {
    weHaveYourMessage: 'Thank you. We have your message, and will answer by email.',
  },
  conversation: {
    whatYouAskUs: 'What you ask us, here or by email, is kept on this page with our answers.',
  },
} satisfies Differences<typeof source>;
