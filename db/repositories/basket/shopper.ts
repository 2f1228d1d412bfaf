import { isNull, sql, type SQL } from 'drizzle-orm';
import { only, type Database } from '../../client';
import { baskets } from '../../schema/basket';
import { digest } from '../../tokens';

/** Who is asking: a user who is signed in, or else whoever holds a basket's cookie. */
export interface Shopper {
  basketToken: string;
  userId?: number;
  /** Where the request came from, for rate limits and bans. */
  ip?: string;
}

export type SignedInShopper = Shopper & { userId: number };

/** The id of the shopper's basket, or null while they have none. */
export function basketIdOf({ basketToken, userId }: Shopper): SQL {
  return userId
    ? sql`(select id from baskets where user_id = ${userId} and name is null)`
    : sql`(select id from baskets where token_hash = ${digest(basketToken)})`;
}

/** Finds or creates the shopper's basket, and makes other writers to it wait until the transaction ends. */
export async function lockBasket(tx: Database, { basketToken, userId }: Shopper): Promise<number> {
  const [owner, conflict] = userId
    ? [{ userId }, { target: baskets.userId, targetWhere: isNull(baskets.name) }]
    : [{ tokenHash: digest(basketToken) }, { target: baskets.tokenHash }];
  const rows = await tx
    .insert(baskets)
    .values(owner)
    .onConflictDoUpdate({ ...conflict, set: { updatedAt: sql`now()` } })
    .returning({ id: baskets.id });
  return only(rows).id;
}

/**
 * Identifies the state of a basket when it was read. Every write updates the basket's row, which changes its `xmin`.
 */
export interface Revision {
  id: number;
  /** Null for a basket that does not exist yet, whose id is only reserved. */
  version: string | null;
}

export function revisionOf(shopper: Shopper): SQL {
  return sql`coalesce(
    (select json_build_object('id', id, 'version', xmin::text) from baskets where id = ${basketIdOf(shopper)}),
    json_build_object('id', nextval('baskets_id_seq'), 'version', null))`;
}

/** A write that returns the basket's id only if the basket is still at this revision. */
export function claimBasket({ basketToken, userId }: Shopper, { id, version }: Revision): SQL {
  return version === null
    ? sql`insert into baskets (id, user_id, token_hash) overriding system value
        values (${id}, ${userId ?? null}, ${userId ? null : digest(basketToken)}) on conflict do nothing returning id`
    : sql`update baskets set updated_at = now() where id = ${id} and xmin::text = ${version} returning id`;
}
