import type source from '../en-GB/uploads';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
