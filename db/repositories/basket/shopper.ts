import { sql, type SQL } from 'drizzle-orm';
import { compiledOnce } from '../../built-once';
import { only, type Database } from '../../client';
import { digest } from '../../tokens';

/** Who is asking: a user who is signed in, or else whoever holds a basket's cookie. */
export interface Shopper {
  basketToken: string;
  userId?: number;
  /** Where the request came from, for rate limits and bans. */
  ip?: string;
  /** The language that they are reading. Absent for the shop's first. */
  language?: string;
}

export type SignedInShopper = Shopper & { userId: number };

export const idOfUsersBasket = (userId: unknown): SQL =>
  sql`(select id from baskets where user_id = ${userId} and name is null)`;

const idOfGuestsBasket = (tokenHash: unknown): SQL =>
  sql`(select id from baskets where token_hash = ${tokenHash})`;

/** The id of the shopper's basket, or null while they have none. */
export function basketIdOf({ basketToken, userId }: Shopper): SQL {
  return userId ? idOfUsersBasket(userId) : idOfGuestsBasket(digest(basketToken));
}

/** Compiles a statement about the shopper's basket once for users and once for guests. */
export function compiledForShopper<Row>(
  build: (basketId: SQL, userId?: SQL) => SQL,
): (database: Database, shopper: Shopper) => Promise<Row[]> {
  const user = sql`${sql.placeholder('userId')}::int`;
  const forUser = compiledOnce<Row>(build(idOfUsersBasket(user), user));
  const forGuest = compiledOnce<Row>(build(idOfGuestsBasket(sql.placeholder('tokenHash'))));
  return (database, { basketToken, userId }) =>
    userId ? forUser(database, { userId }) : forGuest(database, { tokenHash: digest(basketToken) });
}

const lockUsersBasket = compiledOnce<{ id: number }>(sql`
  insert into baskets (user_id) values (${sql.placeholder('userId')})
  on conflict (user_id) where name is null do update set updated_at = now() returning id`);

const lockGuestsBasket = compiledOnce<{ id: number }>(sql`
  insert into baskets (token_hash) values (${sql.placeholder('tokenHash')})
  on conflict (token_hash) do update set updated_at = now() returning id`);

/** Finds or creates the shopper's basket, and makes other writers to it wait until the transaction ends. */
export async function lockBasket(tx: Database, { basketToken, userId }: Shopper): Promise<number> {
  const rows = userId
    ? await lockUsersBasket(tx, { userId })
    : await lockGuestsBasket(tx, { tokenHash: digest(basketToken) });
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

export function revisionOf(basketId: SQL): SQL {
  return sql`coalesce(
    (select json_build_object('id', id, 'version', xmin::text) from baskets where id = ${basketId}),
    json_build_object('id', nextval('baskets_id_seq'), 'version', null))`;
}

/** A write that returns the basket's id only if the basket is still at this revision. */
export function claimBasket({ basketToken, userId }: Shopper, { id, version }: Revision): SQL {
  return version === null
    ? sql`insert into baskets (id, user_id, token_hash) overriding system value
        values (${id}, ${userId ?? null}, ${userId ? null : digest(basketToken)}) on conflict do nothing returning id`
    : sql`update baskets set updated_at = now() where id = ${id} and xmin::text = ${version} returning id`;
}
