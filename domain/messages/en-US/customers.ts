import type source from '../en-GB/customers';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
