import { eq } from 'drizzle-orm';
import type { Edited } from '@/domain/basket/basket';
import { ok, type Result } from '@/domain/shared/result';
import { baskets } from '../../schema/basket';
import { transact } from '../../transaction';
import { updateBasket } from './edit-basket';
import { lockBasket, type Shopper } from './shopper';

/** Sets the country that decides the shopper's price list, and stores their lines as seen in that list from now on. */
export function setBasketCountry(shopper: Shopper, country: string): Promise<Result<Edited>> {
  return transact(async (tx) => {
    const basketId = await lockBasket(tx, shopper);
    await tx.update(baskets).set({ country }).where(eq(baskets.id, basketId));
    return updateBasket(tx, basketId, (basket) => ok({ basket, notices: [] }), undefined, shopper.language);
  });
}
