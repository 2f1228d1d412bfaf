import type { Shopper } from '@/db/repositories/basket/shopper';
import type { Failure } from '@/domain/shared/result';
import { limitRate } from '../accounts/rate-limit';

/** Counts a file against its client. The daily limit is a basket's, and a request with no cookie gets a new basket. */
export function limitUploads({ ip = '' }: Shopper): Promise<Failure | undefined> {
  return limitRate('upload', '', ip);
}
