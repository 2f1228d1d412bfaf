import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { pool } from '@/db/client';
import { applyMigrations, NewerFormat } from '@/db/migrate';
import { startJobRunner } from '@/infrastructure/jobs/runner';
import { MIGRATIONS } from '@/infrastructure/root';
import { backUp } from './back-up';
import { checkBackup, restore } from './restore';

// Backups read and write tables that belong to Drizzle and Graphile Worker. These tests catch an upgrade that changes them.

let file: string;

beforeEach(() => {
  const folder = mkdtempSync(path.join(tmpdir(), 'bespoke-test-'));
  file = path.join(folder, 'shop.tar.gz');
  vi.stubEnv('DATA_DIR', path.join(folder, 'data'));
  return () => rmSync(folder, { recursive: true });
});

test('a restore records its migrations exactly as Drizzle does', async () => {
  const recorded = async () => [
    ...(await pool()`select to_jsonb(migration) - 'id' as row from drizzle.__drizzle_migrations migration order by id`),
  ];
  const byDrizzle = await recorded();
  await backUp(file);
  await restore(file, await checkBackup(file));
  await applyMigrations(MIGRATIONS);
  expect(await recorded()).toEqual(byDrizzle);
});

test('a database with a later migration than any of ours is refused', async () => {
  await pool()`insert into drizzle.__drizzle_migrations (hash, created_at) values ('later', 9000000000000)`;
  await expect(applyMigrations(MIGRATIONS)).rejects.toThrow(NewerFormat);
});

test('a restore replaces the queued jobs, even running ones, and the restored jobs run with their payloads', async () => {
  await pool()`select graphile_worker.add_job('greet', '{"name": "Zoë"}', queue_name => 'post', max_attempts => 3, job_key => 'zoe')`;
  await backUp(file);

  await pool()`select graphile_worker.add_job('waiting')`;
  await pool()`select graphile_worker.add_job('running', job_key => 'running')`;
  await pool()`update graphile_worker._private_jobs set locked_by = 'worker', locked_at = now() where key = 'running'`;
  await restore(file, await checkBackup(file));
  expect([
    ...(await pool()`select task_identifier, queue_name, max_attempts, key from graphile_worker.jobs`),
  ]).toEqual([{ task_identifier: 'greet', queue_name: 'post', max_attempts: 3, key: 'zoe' }]);

  const greet = vi.fn(async () => undefined);
  const runner = await startJobRunner({ greet }, []);
  await vi.waitFor(() => expect(greet).toHaveBeenCalled(), { timeout: 30_000 }).finally(() => runner.stop());
  expect(greet).toHaveBeenCalledWith({ name: 'Zoë' }, { isLastTry: false });
});
