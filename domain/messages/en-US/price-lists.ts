import type source from '../en-GB/price-lists';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
