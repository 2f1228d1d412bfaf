import type source from '../en-GB/ui';
import type { Translation } from '../translation';

export default {
  forms: {
    checkWhatIsMarked: 'Revise los campos marcados.',
  },
} satisfies Translation<typeof source>;
