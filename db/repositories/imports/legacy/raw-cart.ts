import { eq } from 'drizzle-orm';
import { db } from '../../../client';
import { legacyOrders } from '../../../schema/legacy';

/** The cart of a migrated order, exactly as the earlier shop stored it. */
export async function findRawCart(orderId: number): Promise<string | undefined> {
  const [order] = await db()
    .select({ cart: legacyOrders.cart })
    .from(legacyOrders)
    .where(eq(legacyOrders.orderId, orderId));
  return order?.cart;
}
