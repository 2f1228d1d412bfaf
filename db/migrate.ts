import { migrate } from 'drizzle-orm/postgres-js/migrator';
import { runMigrations } from 'graphile-worker';
import { queueLogger } from '@/infrastructure/jobs/queue-logger';
import { openQueuePool } from '@/infrastructure/jobs/queue-pool';
import { db, pool } from './client';
import { readMigrations } from './repositories/backup/migrations';
import { registerTypes } from './repositories/content/types';
import { withAdvisoryLock } from './transaction';

/** A format is named by the time of its last migration. An empty database's is 0. */
async function storedFormat(): Promise<number> {
  const [table] = await pool()`select to_regclass('drizzle.__drizzle_migrations') as name`;
  const [last] = table?.name
    ? await pool()`select max(created_at) as format from drizzle.__drizzle_migrations`
    : [];
  return Number(last?.format ?? 0);
}

export class NewerFormat extends Error {}

/** Applies the migrations that the database lacks. Processes that start together take turns. */
export function migrateDatabase(migrationsFolder: string): Promise<void> {
  return withAdvisoryLock('migrate', async () => {
    const stored = await storedFormat();
    if (readMigrations(migrationsFolder).every(({ folderMillis }) => folderMillis < stored))
      throw new NewerFormat();
    await migrate(db(), { migrationsFolder });
    await registerTypes();
    const pgPool = openQueuePool();
    await runMigrations({ pgPool, logger: queueLogger }).finally(() => pgPool.end());
  });
}
