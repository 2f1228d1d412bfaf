import type source from '../en-GB/payments';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
