import type source from '../en-GB/orders';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
