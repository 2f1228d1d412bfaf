import type source from '../en-GB/comments';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
