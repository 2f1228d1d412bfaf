import type source from '../en-GB/catalogue';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
