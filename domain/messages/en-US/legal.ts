import type source from '../en-GB/legal';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
