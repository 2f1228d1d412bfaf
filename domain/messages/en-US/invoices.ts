import type source from '../en-GB/invoices';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
