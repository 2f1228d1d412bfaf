import type source from '../en-GB/products';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
