import type source from '../en-GB/languages';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
