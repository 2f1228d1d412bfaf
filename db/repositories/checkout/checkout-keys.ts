import { and, eq } from 'drizzle-orm';
import type { Database } from '../../client';
import { checkoutKeys } from '../../schema/orders';

/** An idempotency key, with a digest of the request that it came with. */
export interface CheckoutKey {
  key: string;
  requestHash: string;
}

export async function findCheckoutKey(
  tx: Database,
  basketId: number,
  key: string,
): Promise<(CheckoutKey & { orderId: number }) | undefined> {
  const [found] = await tx
    .select()
    .from(checkoutKeys)
    .where(and(eq(checkoutKeys.basketId, basketId), eq(checkoutKeys.key, key)));
  return found;
}
