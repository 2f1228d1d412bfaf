import type source from '../en-GB/discounts';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
