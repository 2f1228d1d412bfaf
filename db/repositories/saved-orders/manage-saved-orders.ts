import { randomUUID } from 'node:crypto';
import { sql } from 'drizzle-orm';
import type { PgUpdateSetSource } from 'drizzle-orm/pg-core';
import { addStoredLines } from '@/domain/basket/add-stored-lines';
import { applyEdit, type Edit } from '@/domain/basket/apply-edit';
import { activeLines, type Basket, type Edited } from '@/domain/basket/basket';
import { limits } from '@/domain/shared/limits';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db, only, type Database } from '../../client';
import { baskets } from '../../schema/basket';
import { newToken } from '../../tokens';
import { transact } from '../../transaction';
import { organisationIdsOf } from '../accounts/membership';
import { updateBasket } from '../basket/edit-basket';
import { loadBasket } from '../basket/load-basket';
import { saveBasket } from '../basket/save-basket';
import { lockBasket, type SignedInShopper } from '../basket/shopper';
import { ownSavedOrders } from './saved-orders';

/** Updates a saved order's row if it belongs to this user. Inside a transaction, that also locks it. */
async function updateAndLock(
  database: Database,
  userId: number,
  id: number,
  changes: PgUpdateSetSource<typeof baskets> = {},
): Promise<Result<{ name: string | null }>> {
  const [row] = await database
    .update(baskets)
    .set({ ...changes, updatedAt: sql`now()` })
    .where(ownSavedOrders(userId, id))
    .returning({ name: baskets.name });
  return row ? ok(row) : fail('not-found', message('savedOrders.gone'));
}

async function saveCopy(tx: Database, userId: number, name: string, source: Basket): Promise<Result<number>> {
  if ((await tx.$count(baskets, ownSavedOrders(userId))) >= limits.savedOrders) {
    return fail('too-large', message('savedOrders.tooMany', { max: limits.savedOrders }));
  }
  const { id } = only(await tx.insert(baskets).values({ userId, name }).returning({ id: baskets.id }));
  const empty = { ...source, lines: [] };
  await saveBasket(tx, id, empty, addStoredLines(empty, source, randomUUID));
  return ok(id);
}

/** Saves a copy of the basket, which stays as it is. Returns the saved order's id. */
export function saveBasketAs(shopper: SignedInShopper, name: string): Promise<Result<number>> {
  return transact(async (tx) => {
    const basket = await loadBasket(tx, await lockBasket(tx, shopper));
    if (activeLines(basket).length === 0) return fail('basket-empty', message('savedOrders.nothingToSave'));
    return saveCopy(tx, shopper.userId, name, basket);
  });
}

export function duplicateSavedOrder(userId: number, id: number): Promise<Result<number>> {
  return transact(async (tx) => {
    const original = await updateAndLock(tx, userId, id);
    return original.ok
      ? saveCopy(tx, userId, `${original.value.name} (copy)`, await loadBasket(tx, id))
      : original;
  });
}

export function updateSavedOrder(
  userId: number,
  id: number,
  rule: (basket: Basket) => Result<Edited>,
  language?: string,
): Promise<Result<Edited>> {
  return transact(async (tx) => {
    const locked = await updateAndLock(tx, userId, id);
    return locked.ok ? updateBasket(tx, id, rule, undefined, language) : locked;
  });
}

export function editSavedOrder(
  userId: number,
  id: number,
  edit: Edit,
  language?: string,
): Promise<Result<Edited>> {
  return updateSavedOrder(userId, id, (basket) => applyEdit(basket, edit, randomUUID()), language);
}

export function renameSavedOrder(userId: number, id: number, name: string): Promise<Result<unknown>> {
  return updateAndLock(db(), userId, id, { name });
}

/** Sharing again after stopping makes a new link, so the old one never works again. */
export function setSharing(userId: number, id: number, shared: boolean): Promise<Result<unknown>> {
  return updateAndLock(db(), userId, id, {
    shareToken: shared ? sql`coalesce(share_token, ${newToken()})` : null,
  });
}

/** Shares with one of the user's organisations. Any other id stops sharing with colleagues. */
export function shareWithOrganisation(
  userId: number,
  id: number,
  organisationId: number,
): Promise<Result<unknown>> {
  return updateAndLock(db(), userId, id, {
    organisationId: sql`(select to_id from ${organisationIdsOf(userId)} own where to_id = ${organisationId})`,
  });
}

export async function deleteSavedOrder(userId: number, id: number): Promise<void> {
  await db().delete(baskets).where(ownSavedOrders(userId, id));
}
