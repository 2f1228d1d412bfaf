import type source from '../en-GB/privacy';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
