import type source from '../en-GB/privacy';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
