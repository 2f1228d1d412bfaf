import type source from '../en-GB/input';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
