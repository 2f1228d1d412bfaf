import type source from '../en-GB/delivery';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
