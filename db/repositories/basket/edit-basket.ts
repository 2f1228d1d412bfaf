import { randomUUID } from 'node:crypto';
import { addLine, type NewLine } from '@/domain/basket/add-line';
import { applyEdit, type Edit } from '@/domain/basket/apply-edit';
import type { Basket, Edited } from '@/domain/basket/basket';
import type { Result } from '@/domain/shared/result';
import type { Database } from '../../client';
import { transact } from '../../transaction';
import { getBasketWithRevision, loadBasket } from './load-basket';
import { saveBasket, saveIfUnchanged } from './save-basket';
import { lockBasket, type Shopper } from './shopper';

/** Loads a basket that the caller has locked, applies a pure rule to it, and writes the difference. */
export async function updateBasket(
  tx: Database,
  basketId: number,
  rule: (basket: Basket) => Result<Edited>,
  productPath?: string,
  language?: string,
): Promise<Result<Edited>> {
  const basket = await loadBasket(tx, basketId, productPath, { language });
  const result = rule(basket);
  if (result.ok) await saveBasket(tx, basketId, basket, result.value.basket);
  return result;
}

/**
 * Concurrent edits to one basket are rare, so the first attempt takes no lock. If the basket changed in the meantime,
 * the edit is made again under a lock.
 */
async function updateOwnBasket(
  shopper: Shopper,
  rule: (basket: Basket) => Result<Edited>,
  productPath?: string,
): Promise<Result<Edited>> {
  const [basket, revision] = await getBasketWithRevision(shopper, productPath);
  const result = rule(basket);
  if (!result.ok) return result;
  const saved = await saveIfUnchanged(shopper, revision, basket, result.value.basket);
  if (saved) return result;
  return transact(async (tx) =>
    updateBasket(tx, await lockBasket(tx, shopper), rule, productPath, shopper.language),
  );
}

export function addToBasket(shopper: Shopper, line: NewLine): Promise<Result<Edited>> {
  return updateOwnBasket(shopper, (basket) => addLine(basket, line, randomUUID()), line.product);
}

export function editBasket(shopper: Shopper, edit: Edit): Promise<Result<Edited>> {
  return updateOwnBasket(shopper, (basket) => applyEdit(basket, edit, randomUUID()));
}
