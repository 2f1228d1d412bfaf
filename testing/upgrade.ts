import { pool } from '@/db/client';
import { readMigrations } from '@/db/repositories/backup/migrations';
import { registerTypes } from '@/db/repositories/content/types';
import { MIGRATIONS } from '@/infrastructure/root';

const MIGRATIONS_IN_0_2_0 = 10;

/** Rebuilds the test's database as release 0.2.0 had it, stores rows in it with SQL, and applies every later migration. */
export async function upgradeFrom020(storeRows: string) {
  const migrations = readMigrations(MIGRATIONS);
  const old = migrations.slice(0, MIGRATIONS_IN_0_2_0);
  await pool().unsafe('drop schema public cascade; create schema public');
  await pool().begin(async (tx) => {
    for (const statement of old.flatMap(({ sql }) => sql)) await tx.unsafe(statement);
  });
  await registerTypes();
  await pool().unsafe(storeRows);
  await pool().begin(async (tx) => {
    for (const statement of migrations.slice(old.length).flatMap(({ sql }) => sql))
      await tx.unsafe(statement);
  });
}
