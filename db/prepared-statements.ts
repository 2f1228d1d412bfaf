import { is } from 'drizzle-orm';
import { PgTransaction } from 'drizzle-orm/pg-core';
import type postgres from 'postgres';
import type { Database } from './client';

// Planning our larger statements costs more than running them, so they should be prepared. Drizzle tells the driver not
// to prepare a statement unless it was named with `.prepare()`, which `execute()` does not offer, and it has no setting
// to change that. So it is given a wrapper in place of the driver's client. This relies on Drizzle's internals, and
// prepared-statements.db.test.ts fails if an upgrade changes them.

/** Wraps a client so that Drizzle's statements are prepared. It has only the members that Drizzle uses. */
export function withPreparedStatements(client: postgres.Sql): postgres.Sql {
  const wrapper = {
    options: client.options,
    prepare: true,
    unsafe: (text: string, values: never[]): unknown =>
      client.unsafe(text, values, { prepare: wrapper.prepare }),
    begin: (work: (tx: postgres.Sql) => unknown) =>
      client.begin((tx) => work(withPreparedStatements(tx as unknown as postgres.Sql))),
    savepoint: (work: (tx: postgres.Sql) => unknown): unknown =>
      (client as unknown as postgres.TransactionSql).savepoint((inner) =>
        work(withPreparedStatements(inner as unknown as postgres.Sql)),
      ),
  };
  return wrapper as unknown as postgres.Sql;
}

/**
 * Has each statement planned afresh for the rest of a transaction. PostgreSQL's `plan_cache_mode` would also replan every
 * trigger and foreign key check, for every row. Drizzle has no public way to reach a transaction's client.
 */
export function stopPreparing(tx: Database): void {
  if (!is(tx, PgTransaction)) return;
  const { client } = tx._.session as unknown as { client: { prepare: boolean } };
  client.prepare = false;
}
