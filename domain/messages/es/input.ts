import type source from '../en-GB/input';
import type { Translation } from '../translation';

export default {
  input: {
    useAtLeast: 'Use al menos {count, number} caracteres.',
  },
} satisfies Translation<typeof source>;
