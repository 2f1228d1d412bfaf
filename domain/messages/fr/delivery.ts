import type source from '../en-GB/delivery';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
