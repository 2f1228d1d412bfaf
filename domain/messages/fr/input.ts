import type source from '../en-GB/input';
import type { Translation } from '../translation';

export default {
  input: {
    useAtLeast: 'Utilisez au moins {count, number} caractères.',
  },
} satisfies Translation<typeof source>;
