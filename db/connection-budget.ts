import { sql } from 'drizzle-orm';
import { db, only, pool, query } from './client';

export { openRequestPool, requestPoolStats, directEndpoint } from './client';

/** The most connections that the server lets this role open to this database. */
export async function allowedConnections(): Promise<number> {
  const rows = await query<{ allowed: number }>(
    db(),
    sql`select least(
      current_setting('max_connections')::int - current_setting('superuser_reserved_connections')::int
        - coalesce(current_setting('reserved_connections', true)::int, 0),
      (select nullif(rolconnlimit, -1) from pg_roles where rolname = session_user),
      (select nullif(datconnlimit, -1) from pg_database where datname = current_database())) as allowed`,
  );
  return only(rows).allowed;
}

/** Gives back the connections that starting the shop used. The pool opens others when it needs them. */
export function closeIdleConnections(): void {
  void pool().close();
}
