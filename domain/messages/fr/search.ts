import type source from '../en-GB/search';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
