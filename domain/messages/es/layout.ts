import type source from '../en-GB/layout';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
