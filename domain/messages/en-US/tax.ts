import type source from '../en-GB/tax';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
