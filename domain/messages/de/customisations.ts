import type source from '../en-GB/customisations';
import type { Translation } from '../translation';

export default {} satisfies Translation<typeof source>;
