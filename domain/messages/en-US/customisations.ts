import type source from '../en-GB/customisations';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
