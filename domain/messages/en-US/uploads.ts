import type source from '../en-GB/uploads';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
