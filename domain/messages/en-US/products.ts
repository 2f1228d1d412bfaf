import type source from '../en-GB/products';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
