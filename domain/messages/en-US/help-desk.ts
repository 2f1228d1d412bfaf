import type source from '../en-GB/help-desk';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
