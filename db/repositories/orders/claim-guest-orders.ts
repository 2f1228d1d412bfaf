import { and, eq, isNull } from 'drizzle-orm';
import type { User } from '@/domain/accounts/user';
import type { Database } from '../../client';
import { orders } from '../../schema/orders';

/** Gives a user the orders that were placed as a guest with their e-mail address. */
export async function claimGuestOrders(tx: Database, { id, email }: User): Promise<void> {
  await tx
    .update(orders)
    .set({ userId: id })
    .where(and(eq(orders.email, email), isNull(orders.userId)));
}
