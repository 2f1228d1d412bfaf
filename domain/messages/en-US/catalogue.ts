import type source from '../en-GB/catalogue';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
