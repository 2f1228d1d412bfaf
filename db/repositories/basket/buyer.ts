import { sql, type SQL, type SQLWrapper } from 'drizzle-orm';
import { db, only, query } from '../../client';
import { groupIdsOf } from '../accounts/membership';
import type { Viewer } from '../content/visibility';
import { basketIdOf, type Shopper } from './shopper';

/** What the database knows of a `Buyer`. The country is null until they choose one. */
export interface StoredBuyer {
  country: string | null;
  groupIds: number[] | null;
}

/** A subquery for a `StoredBuyer`, given the id of their open basket. Groups are read only if one has a price list. */
export function buyerJson(basketId: SQLWrapper, user: Viewer): SQL {
  const groupIds =
    user === undefined
      ? sql`null`
      : sql`case when exists (select from price_lists where group_id is not null) then array${groupIdsOf(user)} end`;
  return sql`json_build_object('country', (select country from baskets where id = ${basketId}), 'groupIds', ${groupIds})`;
}

export function buyerOf(shopper: Shopper): SQL {
  return buyerJson(basketIdOf(shopper), shopper.userId);
}

export async function loadBuyer(shopper: Shopper): Promise<StoredBuyer> {
  return only(await query<{ buyer: StoredBuyer }>(db(), sql`select ${buyerOf(shopper)} as buyer`)).buyer;
}
