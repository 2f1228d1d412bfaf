import type source from '../en-GB/mail';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
