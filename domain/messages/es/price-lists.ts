import type source from '../en-GB/price-lists';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
