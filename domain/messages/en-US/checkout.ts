import type source from '../en-GB/checkout';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
