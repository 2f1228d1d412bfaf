import type source from '../en-GB/content';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
