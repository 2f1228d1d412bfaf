import type source from '../en-GB/ui';
import type { Translation } from '../translation';

export default {
  forms: {
    checkWhatIsMarked: 'Bitte prüfen Sie die markierten Angaben.',
  },
} satisfies Translation<typeof source>;
