import { and, desc, eq, isNotNull, sql, type SQL } from 'drizzle-orm';
import type { Basket } from '@/domain/basket/basket';
import { db } from '../../client';
import { baskets } from '../../schema/baskets';
import { isToken } from '../../tokens';
import { loadBasket, loadLines } from '../basket/load-basket';
import { isVisible } from '../content/visibility';

/** A saved order is a basket with a name, so everything that edits one edits the other. */
export interface SavedOrder {
  id: number;
  name: string;
  shareToken: string | null;
  basket: Basket;
}

const columns = { id: baskets.id, name: sql<string>`${baskets.name}`, shareToken: baskets.shareToken };

/** The one rule for whose saved orders these are. */
export function ownSavedOrders(userId: number, id?: number): SQL | undefined {
  return and(
    eq(baskets.userId, userId),
    isNotNull(baskets.name),
    id === undefined ? undefined : eq(baskets.id, id),
  );
}

async function load(where: SQL | undefined): Promise<SavedOrder[]> {
  const rows = await db().select(columns).from(baskets).where(where).orderBy(desc(baskets.id));
  return Promise.all(rows.map(async (row) => ({ ...row, basket: await loadBasket(db(), row.id) })));
}

/** Newest first. */
export function listSavedOrders(userId: number): Promise<SavedOrder[]> {
  return load(ownSavedOrders(userId));
}

export async function findSavedOrder(userId: number, id: number): Promise<SavedOrder | undefined> {
  return (await load(ownSavedOrders(userId, id)))[0];
}

/** A saved order for whoever has its link: its lines, and nothing else of its owner's. */
export async function findSharedOrder(
  token: string,
  viewer?: number,
): Promise<Pick<SavedOrder, 'name' | 'basket'> | undefined> {
  const [row] = isToken(token)
    ? await db().select(columns).from(baskets).where(eq(baskets.shareToken, token))
    : [];
  if (!row) return undefined;
  const lines = sql`select * from basket_lines where basket_id = ${row.id} and not removed
    and product_id in (select id from content where not secure or ${isVisible('content', viewer)})`;
  return { name: row.name, basket: await loadLines(db(), { lines, choices: 'basket_choices', viewer }) };
}
