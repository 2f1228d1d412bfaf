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
