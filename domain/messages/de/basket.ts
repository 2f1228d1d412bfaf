import type source from '../en-GB/basket';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
