import type source from '../en-GB/languages';
import type { Differences } from '../translation';

export default {} satisfies Differences<typeof source>;
