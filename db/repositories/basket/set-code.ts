import { eq } from 'drizzle-orm';
import { normaliseCode, whyClosed } from '@/domain/discounts/discounts';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import { baskets } from '../../schema/basket';
import { discounts } from '../../schema/discounts';
import { transact } from '../../transaction';
import { contextOf, getShop } from '../settings/settings';
import { lockBasket, type Shopper } from './shopper';

/**
 * Sets the basket's discount code, or removes it if none is given. A code whose minimum spend is not yet met is kept.
 */
export function setBasketCode(shopper: Shopper, typed?: string): Promise<Result<undefined>> {
  return transact(async (tx) => {
    const basketId = await lockBasket(tx, shopper);
    const [found] = typed
      ? await tx
          .select()
          .from(discounts)
          .where(eq(discounts.code, normaliseCode(typed)))
      : [];
    if (typed && !found) return fail('invalid', message('discounts.unknown'), 'code');
    const fault = found && whyClosed(found, contextOf(await getShop(tx)));
    if (fault) return fail('invalid', fault, 'code');
    await tx
      .update(baskets)
      .set({ discountId: found?.id ?? null })
      .where(eq(baskets.id, basketId));
    return ok(undefined);
  });
}
