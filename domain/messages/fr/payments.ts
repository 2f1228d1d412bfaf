import type source from '../en-GB/payments';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
