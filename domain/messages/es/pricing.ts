import type source from '../en-GB/pricing';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
