import { randomUUID } from 'node:crypto';
import { eq, sql } from 'drizzle-orm';
import { addStoredLines } from '@/domain/basket/add-stored-lines';
import type { Basket } from '@/domain/basket/basket';
import { db } from '../../client';
import { baskets, uploads } from '../../schema/basket';
import { orders } from '../../schema/orders';
import { digest } from '../../tokens';
import { buyerOf } from './buyer';
import { linesOf, loadBasket, loadLines } from './load-basket';
import { saveBasket } from './save-basket';
import { basketIdOf, lockBasket, type SignedInShopper } from './shopper';

/**
 * Moves the guest's lines into the user's basket, and returns that basket if any moved. The guest's basket is deleted
 * in the same transaction, so the merge happens exactly once.
 */
export function mergeBaskets(shopper: SignedInShopper): Promise<Basket | undefined> {
  return db().transaction(async (tx) => {
    // Orders are always locked before their basket, to avoid deadlocks. See `changeOrder`.
    await tx
      .select({ id: orders.id })
      .from(orders)
      .where(eq(orders.basketId, basketIdOf({ basketToken: shopper.basketToken })))
      .orderBy(orders.id)
      .for('no key update');
    const basketId = await lockBasket(tx, shopper);
    const [guest] = await tx
      .select({ id: baskets.id, discountId: baskets.discountId, country: baskets.country })
      .from(baskets)
      .where(eq(baskets.tokenHash, digest(shopper.basketToken)))
      .for('update');
    if (!guest) return undefined;

    // The country that was chosen most recently is the guest's.
    if (guest.country)
      await tx.update(baskets).set({ country: guest.country }).where(eq(baskets.id, basketId));
    const own = await loadBasket(tx, basketId);
    const incoming = await loadLines(tx, {
      ...linesOf(sql`${guest.id}`, buyerOf(shopper)),
      viewer: shopper.userId,
    });
    const merged = addStoredLines(own, incoming, randomUUID);
    await saveBasket(tx, basketId, own, merged);
    await tx.update(uploads).set({ basketId }).where(eq(uploads.basketId, guest.id));
    if (guest.discountId)
      await tx.update(baskets).set({ discountId: guest.discountId }).where(eq(baskets.id, basketId));
    await tx.update(orders).set({ basketId }).where(eq(orders.basketId, guest.id));
    await tx.delete(baskets).where(eq(baskets.id, guest.id));
    return incoming.lines.some(({ removed }) => !removed) ? merged : undefined;
  });
}
