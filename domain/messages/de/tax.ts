import type source from '../en-GB/tax';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
