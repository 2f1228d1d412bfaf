import type source from '../en-GB/addresses';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
