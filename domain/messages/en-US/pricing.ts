import type source from '../en-GB/pricing';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
