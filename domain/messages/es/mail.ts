import type source from '../en-GB/mail';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
