import type source from '../en-GB/discounts';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
