import type source from '../en-GB/customers';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
