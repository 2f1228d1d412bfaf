import type source from '../en-GB/checkout';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
