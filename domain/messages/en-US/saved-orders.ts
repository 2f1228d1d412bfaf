import type source from '../en-GB/saved-orders';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
