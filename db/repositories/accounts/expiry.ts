import { gt, sql, type SQL } from 'drizzle-orm';
import type { AnyPgColumn } from 'drizzle-orm/pg-core';
import { digest } from '../../tokens';

export function inMinutes(minutes: number): SQL {
  return sql`now() + make_interval(mins => ${minutes})`;
}

/** Matches the row of a token that has not expired. */
export function isLiveToken(table: { tokenHash: AnyPgColumn; expiresAt: AnyPgColumn }, token: string): SQL {
  return sql`${table.tokenHash} = ${digest(token)} and ${gt(table.expiresAt, sql`now()`)}`;
}
