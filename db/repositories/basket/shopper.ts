import { sql, type SQL } from 'drizzle-orm';
import { only, query, type Database } from '../../client';
import { digest } from '../../tokens';

/** Who is asking for a basket: whoever holds its cookie. */
export interface Shopper {
  basketToken: string;
}

/** The id of the shopper's basket, or null while they have none. */
export function basketIdOf({ basketToken }: Shopper): SQL {
  return sql`(select id from baskets where token_hash = ${digest(basketToken)})`;
}

/** Finds or creates the shopper's basket, and makes other writers to it wait until the transaction ends. */
export async function lockBasket(tx: Database, { basketToken }: Shopper): Promise<number> {
  const statement = sql`
    insert into baskets (token_hash) values (${digest(basketToken)})
    on conflict (token_hash) do update set updated_at = now() returning id`;
  return only(await query<{ id: number }>(tx, statement)).id;
}
