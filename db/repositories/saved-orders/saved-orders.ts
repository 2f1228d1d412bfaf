import { and, desc, eq, isNotNull, sql, type SQL } from 'drizzle-orm';
import type { Basket } from '@/domain/basket/basket';
import { db } from '../../client';
import { users } from '../../schema/accounts';
import { baskets } from '../../schema/basket';
import { isToken } from '../../tokens';
import { isSharedWith } from '../accounts/membership';
import { buyerJson } from '../basket/buyer';
import { loadBasket, loadLines } from '../basket/load-basket';
import { idOfUsersBasket } from '../basket/shopper';
import { isVisible } from '../content/visibility';
import { isSavedOrderOf } from '../customers/find-customers';

/** A saved order is a basket with a name, so everything that edits one edits the other. */
export interface SavedOrder {
  id: number;
  name: string;
  shareToken: string | null;
  /** The organisation that it is shared with. */
  organisationId: number | null;
  basket: Basket;
}

const columns = {
  id: baskets.id,
  name: sql<string>`${baskets.name}`,
  shareToken: baskets.shareToken,
  organisationId: baskets.organisationId,
};

/** The condition for a user's own saved orders, or for one of them. */
export function ownSavedOrders(userId: number, id?: number): SQL | undefined {
  return and(
    eq(baskets.userId, userId),
    isNotNull(baskets.name),
    id === undefined ? undefined : eq(baskets.id, id),
  );
}

async function load(where: SQL | undefined, language?: string): Promise<SavedOrder[]> {
  const rows = await db().select(columns).from(baskets).where(where).orderBy(desc(baskets.id));
  return Promise.all(
    rows.map(async (row) => ({ ...row, basket: await loadBasket(db(), row.id, undefined, { language }) })),
  );
}

/** Newest first. */
export function listSavedOrders(userId: number, language?: string): Promise<SavedOrder[]> {
  return load(ownSavedOrders(userId), language);
}

export async function findSavedOrder(
  userId: number,
  id: number,
  language?: string,
): Promise<SavedOrder | undefined> {
  return (await load(ownSavedOrders(userId, id), language))[0];
}

/** Someone else's saved order. It has the lines and the owner's name, but no other details of the owner. */
export interface SharedOrder extends Pick<SavedOrder, 'id' | 'name' | 'basket'> {
  owner: string;
}

async function loadShared(
  where: SQL | undefined,
  viewer?: number,
  language?: string,
  buyer = buyerJson(idOfUsersBasket(viewer ?? 0), viewer),
): Promise<SharedOrder[]> {
  const rows = await db()
    .select({ id: baskets.id, name: columns.name, owner: users.name })
    .from(baskets)
    .innerJoin(users, eq(users.id, baskets.userId))
    .where(where)
    .orderBy(desc(baskets.id));
  return Promise.all(
    rows.map(async (row) => {
      const lines = sql`select * from basket_lines where basket_id = ${row.id} and not removed
        and product_id in (select id from content where not secure or ${isVisible('content', viewer)})`;
      return {
        ...row,
        basket: await loadLines(db(), { lines, choices: 'basket_choices', viewer, buyer, language }),
      };
    }),
  );
}

/** Finds a saved order by the token in its share link. It is priced for the viewer, or else for `buyer`. */
export async function findSharedOrder(
  token: string,
  viewer?: number,
  buyer?: SQL,
  language?: string,
): Promise<SharedOrder | undefined> {
  return isToken(token)
    ? (await loadShared(eq(baskets.shareToken, token), viewer, language, buyer))[0]
    : undefined;
}

export async function findColleaguesOrder(
  userId: number,
  id: number,
  language?: string,
): Promise<SharedOrder | undefined> {
  return (await loadShared(and(eq(baskets.id, id), isSharedWith(userId)), userId, language))[0];
}

export function listOrganisationOrders(
  userId: number,
  organisationId: number,
  language?: string,
): Promise<SharedOrder[]> {
  return loadShared(and(eq(baskets.organisationId, organisationId), isSharedWith(userId)), userId, language);
}

/** For staff: a person's saved orders, or those shared with an organisation. */
export function listCustomerSavedOrders(entityId: number): Promise<SavedOrder[]> {
  return load(isSavedOrderOf(entityId));
}
