import { setBasketCode } from '@/db/repositories/basket/set-code';
import type { Shopper } from '@/db/repositories/basket/shopper';
import { digest } from '@/db/tokens';
import type { Result } from '@/domain/shared/result';
import { limitRate } from '../accounts/rate-limit';

/** Puts a discount code on the basket. Attempts are rate-limited, so that codes cannot be guessed. */
export async function tryCode(shopper: Shopper, code: string, ip: string): Promise<Result<undefined>> {
  return (
    (await limitRate('code', String(shopper.userId ?? digest(shopper.basketToken)), ip)) ??
    setBasketCode(shopper, code)
  );
}
