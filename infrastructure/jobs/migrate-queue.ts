import { runMigrations } from 'graphile-worker';
import { queueLogger } from './queue-logger';
import { openQueuePool } from './queue-pool';

/** Creates or upgrades the job queue's own tables. */
export async function migrateQueue(): Promise<void> {
  const pgPool = openQueuePool();
  try {
    await runMigrations({ pgPool, logger: queueLogger });
  } finally {
    await pgPool.end();
  }
}
