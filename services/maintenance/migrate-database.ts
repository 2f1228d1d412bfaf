import { applyMigrations } from '@/db/migrate';
import { resumeReindexing } from '@/db/repositories/catalogue/reindex';
import { registerTypes } from '@/db/repositories/content/types';
import { withAdvisoryLock } from '@/db/transaction';
import { migrateQueue } from '@/infrastructure/jobs/migrate-queue';

/** Brings the shop's tables, its content types and the job queue up to date. Processes that start together take turns. */
export function migrateDatabase(migrationsFolder: string): Promise<void> {
  return withAdvisoryLock('migrate', async () => {
    await applyMigrations(migrationsFolder);
    await registerTypes();
    await migrateQueue();
    await resumeReindexing();
  });
}
