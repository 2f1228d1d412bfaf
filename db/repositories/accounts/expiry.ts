import { gt, sql, type Placeholder, type SQL } from 'drizzle-orm';
import type { AnyPgColumn } from 'drizzle-orm/pg-core';
import { digest } from '../../tokens';

export function inMinutes(minutes: number): SQL {
  return sql`now() + make_interval(mins => ${minutes})`;
}

type TokenTable = Record<'tokenHash' | 'expiresAt', AnyPgColumn>;

export function isLiveHash(table: TokenTable, hash: string | Placeholder): SQL {
  return sql`${table.tokenHash} = ${hash} and ${gt(table.expiresAt, sql`now()`)}`;
}

/** Matches the row of a token that has not expired. */
export function isLiveToken(table: TokenTable, token: string): SQL {
  return isLiveHash(table, digest(token));
}
