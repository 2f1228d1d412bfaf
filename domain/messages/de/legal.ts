import type source from '../en-GB/legal';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
