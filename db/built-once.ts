import type { Query, SQL } from 'drizzle-orm';
import { PgDialect } from 'drizzle-orm/pg-core';
import { db, type Database } from './client';

/**
 * Keeps a statement that ends in `.prepare()`, for a read that most requests make. Drizzle takes longer to build a small
 * statement than PostgreSQL takes to run it. What varies goes in a `sql.placeholder`. The statement runs on the pool.
 */
export function builtOnce<Statement>(build: (database: Database) => Statement): () => Statement {
  const statements = new WeakMap<Database, Statement>();
  return () => {
    const database = db();
    const statement = statements.get(database) ?? build(database);
    statements.set(database, statement);
    return statement;
  };
}

/**
 * Does the same for hand-written SQL, which can then run on the pool or in a transaction. The function that it returns
 * takes the values of the placeholders. Drizzle's `execute` would compile the statement again, so this does what
 * `execute` does after that. As with `query`, nothing checks the row type.
 */
export function compiledOnce<Row>(
  statement: SQL,
): (database: Database, values: Record<string, unknown>) => Promise<Row[]> {
  let compiled: Query | undefined;
  return async (database, values) => {
    compiled ??= new PgDialect({ casing: 'snake_case' }).sqlToQuery(statement);
    const prepared = database._.session.prepareQuery(compiled, undefined, undefined, false);
    return [...((await prepared.execute(values)) as Row[])];
  };
}
