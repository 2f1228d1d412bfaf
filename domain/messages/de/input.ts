import type source from '../en-GB/input';
import type { Translation } from '../translation';

export default {
  input: {
    useAtLeast: 'Verwenden Sie mindestens {count, number} Zeichen.',
  },
} satisfies Translation<typeof source>;
