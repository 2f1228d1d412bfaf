import type source from '../en-GB/invoices';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
