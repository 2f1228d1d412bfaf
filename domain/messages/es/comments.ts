import type source from '../en-GB/comments';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
