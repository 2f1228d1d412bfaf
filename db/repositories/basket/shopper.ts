import { sql, type SQL } from 'drizzle-orm';
import { only, query, type Database } from '../../client';
import { digest } from '../../tokens';

/** Who is asking: a user who is signed in, or else whoever holds a basket's cookie. */
export interface Shopper {
  basketToken: string;
  userId?: number;
}

/** The id of the shopper's basket, or null while they have none. */
export function basketIdOf({ basketToken, userId }: Shopper): SQL {
  return userId
    ? sql`(select id from baskets where user_id = ${userId} and name is null)`
    : sql`(select id from baskets where token_hash = ${digest(basketToken)})`;
}

/** Finds or creates the shopper's basket, and makes other writers to it wait until the transaction ends. */
export async function lockBasket(tx: Database, { basketToken, userId }: Shopper): Promise<number> {
  const insert = userId
    ? sql`insert into baskets (user_id) values (${userId}) on conflict (user_id) where name is null`
    : sql`insert into baskets (token_hash) values (${digest(basketToken)}) on conflict (token_hash)`;
  return only(await query<{ id: number }>(tx, sql`${insert} do update set updated_at = now() returning id`))
    .id;
}
