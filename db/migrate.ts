import { migrate } from 'drizzle-orm/postgres-js/migrator';
import { db, pool } from './client';
import { readMigrations } from './repositories/backup/migrations';

/**
 * The timestamp of the database's last migration, or 0 for an empty database. Drizzle has no API for this, so its own
 * table is read. services/backup/library-tables.db.test.ts fails if an upgrade changes that table.
 */
async function storedFormat(): Promise<number> {
  const [table] = await pool()`select to_regclass('drizzle.__drizzle_migrations') as name`;
  if (!table?.name) return 0;
  const [last] = await pool()`select max(created_at) as format from drizzle.__drizzle_migrations`;
  return Number(last?.format ?? 0);
}

/** The database was migrated by a later release than this one. */
export class NewerFormat extends Error {}

/** Applies the migrations that the database lacks. */
export async function applyMigrations(migrationsFolder: string): Promise<void> {
  const stored = await storedFormat();
  if (readMigrations(migrationsFolder).every(({ folderMillis }) => folderMillis < stored))
    throw new NewerFormat();
  await migrate(db(), { migrationsFolder });
}
