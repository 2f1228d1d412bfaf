import type source from '../en-GB/search';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
