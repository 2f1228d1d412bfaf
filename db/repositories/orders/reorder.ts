import { randomUUID } from 'node:crypto';
import { sql } from 'drizzle-orm';
import { addStoredLines } from '@/domain/basket/add-stored-lines';
import type { Basket, Edited } from '@/domain/basket/basket';
import { checkLimits } from '@/domain/basket/check-growth';
import {
  applyCorrections,
  pickLines,
  restatedTotal,
  type PickedLine,
  type ReorderSource,
} from '@/domain/basket/reorder';
import { isOrderNumber } from '@/domain/orders/order';
import { message, type Phrase } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import { same } from '@/domain/shared/same';
import { db } from '../../client';
import { transact } from '../../transaction';
import { buyerOf } from '../basket/buyer';
import { updateBasket } from '../basket/edit-basket';
import { lockBasket, type Shopper } from '../basket/shopper';
import { updateSavedOrder } from '../saved-orders/manage-saved-orders';
import { findColleaguesOrder, findSavedOrder, findSharedOrder } from '../saved-orders/saved-orders';
import { mayOpenOrder } from './find-order';
import { loadOrderLinesFor } from './order-lines';

/** Lines that can be ordered again, and what to call them. */
export interface Reorderable {
  name: Phrase;
  basket: Basket;
}

async function findOrderLines(
  shopper: Shopper,
  number: string,
  token?: string | null,
): Promise<Reorderable | undefined> {
  if (!isOrderNumber(number)) return undefined;
  const basket = await loadOrderLinesFor(
    db(),
    sql`number = ${number} and ${mayOpenOrder({ token, userId: shopper.userId })}`,
    buyerOf(shopper),
    shopper.userId,
    shopper.language,
  );
  return basket.lines.length > 0 ? { name: message('order.orderNumber', { number }), basket } : undefined;
}

/** Loads a past, saved or shared order with today's products, if this shopper may see it. */
export async function findReorderable(
  shopper: Shopper,
  source: ReorderSource,
): Promise<Reorderable | undefined> {
  const { userId, language } = shopper;
  switch (source.type) {
    case 'order':
      return findOrderLines(shopper, source.number, source.token);
    case 'saved':
      return userId ? findSavedOrder(userId, source.id, language) : undefined;
    case 'colleague':
      return userId ? findColleaguesOrder(userId, source.id, language) : undefined;
    case 'shared':
      return findSharedOrder(source.token, userId, buyerOf(shopper), language);
  }
}

interface Reorder {
  source: ReorderSource;
  picks?: PickedLine[];
  /** Whether the shopper's corrections should also be saved to the saved order. */
  updateSaved?: boolean;
}

/**
 * Adds the picked lines to the basket, with the shopper's corrections. Without `picks`, it adds every line as it
 * was, and the basket reports the drift.
 */
export async function reorder(
  shopper: Shopper,
  { source, picks, updateSaved }: Reorder,
): Promise<Result<Edited>> {
  const found = await findReorderable(shopper, source);
  if (!found) return fail('not-found', message('reorder.thereIsNoSuchOrder'));

  const addLines = (basket: Basket): Result<Edited> => {
    if (!same(basket.context.priceList, found.basket.context.priceList))
      return fail('basket-changed', message('reorder.pricesHaveJustChanged'));
    const uploads = { ...found.basket.context.uploads, ...basket.context.uploads };
    const available = { ...found.basket, context: { ...basket.context, uploads } };
    const picked = picks ? pickLines(available, picks) : ok(available);
    if (!picked.ok) return picked;
    const total = restatedTotal(picked.value);
    const notices = total ? [message('country.reordered', { total })] : [];
    return checkLimits(basket, { basket: addStoredLines(basket, picked.value, randomUUID), notices });
  };
  const result = await transact(async (tx) =>
    updateBasket(tx, await lockBasket(tx, shopper), addLines, undefined, shopper.language),
  );
  if (result.ok && picks && source.type === 'saved' && updateSaved && shopper.userId) {
    await updateSavedOrder(shopper.userId, source.id, (saved) =>
      ok({ basket: applyCorrections(saved, picks), notices: [] }),
    );
  }
  return result;
}
