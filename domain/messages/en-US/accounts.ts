import type source from '../en-GB/accounts';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
