import type source from '../en-GB/ui';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
