import type source from '../en-GB/layout';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
