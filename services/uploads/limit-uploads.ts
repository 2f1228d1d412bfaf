import type { Shopper } from '@/db/repositories/basket/shopper';
import type { Failure } from '@/domain/shared/result';
import { limitRate } from '../accounts/rate-limit';

/**
 * Limits uploads by IP address. The daily limit is not enough, because it applies to a basket and a request with no
 * cookie gets a new basket.
 */
export function limitUploads({ ip = '' }: Shopper): Promise<Failure | undefined> {
  return limitRate('upload', '', ip);
}
