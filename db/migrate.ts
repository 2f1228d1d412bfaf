import { migrate } from 'drizzle-orm/postgres-js/migrator';
import { db, pool } from './client';

/** Applies the migrations that the database lacks. Processes that start together take turns. */
export async function migrateDatabase(migrationsFolder: string): Promise<void> {
  await pool().begin(async (turn) => {
    await turn`select pg_advisory_xact_lock(hashtext('bespoke: migrate'))`;
    await migrate(db(), { migrationsFolder });
  });
}
