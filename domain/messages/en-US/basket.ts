import type source from '../en-GB/basket';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
