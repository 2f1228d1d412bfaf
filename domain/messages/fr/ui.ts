import type source from '../en-GB/ui';
import type { Translation } from '../translation';

export default {
  forms: {
    checkWhatIsMarked: 'Veuillez vérifier les champs signalés.',
  },
} satisfies Translation<typeof source>;
