import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { db, query } from './client';
import { stopPreparing } from './prepared-statements';

/** Each statement looks for itself, since a prepared statement belongs to the one connection that ran it. */
const statements = {
  'hand-written': (database, name) =>
    query(
      database,
      sql`select name from pg_prepared_statements where statement like ${`%${name}%`} /* ${sql.raw(name)} */`,
    ),
  built: (database, name) =>
    database
      .select({ name: sql`name` })
      .from(sql`pg_prepared_statements`)
      .where(sql`statement like ${`%${name}%`} /* ${sql.raw(name)} */`),
};

for (const [kind, findItself] of Object.entries(statements)) {
  test(`a ${kind} statement is prepared, in a transaction or not`, async () => {
    expect(await findItself(db(), 'outside')).toHaveLength(1);
    expect(await db().transaction((tx) => findItself(tx, 'inside'))).toHaveLength(1);
  });

  test(`stopPreparing applies to a ${kind} statement until its transaction ends`, async () => {
    await db().transaction(async (tx) => {
      stopPreparing(tx);
      expect(await findItself(tx, 'stopped')).toHaveLength(0);
      expect(await findItself(db(), 'elsewhere')).toHaveLength(1);
    });
    expect(await db().transaction((tx) => findItself(tx, 'afterwards'))).toHaveLength(1);
  });
}
