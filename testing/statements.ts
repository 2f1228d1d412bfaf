export const statements: string[] = [];

/** How many statements some work sends to the database, `begin` and `commit` included. */
export async function countStatements(work: () => Promise<unknown>) {
  statements.length = 0;
  await work();
  // The driver asks for the array types once on each new connection.
  return statements.filter((statement) => !statement.includes('pg_catalog.pg_type')).length;
}
