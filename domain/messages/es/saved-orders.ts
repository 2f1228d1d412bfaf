import type source from '../en-GB/saved-orders';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
