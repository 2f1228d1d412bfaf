import { migrate } from 'drizzle-orm/postgres-js/migrator';
import { runMigrations } from 'graphile-worker';
import { connectionUrl, db, pool } from './client';
import { queueLogger } from './queue-logger';
import { registerTypes } from './repositories/content/types';

/** Applies the migrations that the database lacks. Processes that start together take turns. */
export async function migrateDatabase(migrationsFolder: string): Promise<void> {
  await pool().begin(async (turn) => {
    await turn`select pg_advisory_xact_lock(hashtext('bespoke: migrate'))`;
    await migrate(db(), { migrationsFolder });
    await registerTypes();
    await runMigrations({ connectionString: connectionUrl(), logger: queueLogger });
  });
}
