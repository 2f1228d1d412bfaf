import type source from '../en-GB/addresses';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
