import type source from '../en-GB/content';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
