import type source from '../en-GB/help-desk';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
