import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { getTableName } from 'drizzle-orm';
import { expect, onTestFinished, test, vi } from 'vitest';
import { pool } from '@/db/client';
import { definitions } from '@/db/content-types/registry';
import { MIGRATIONS } from '@/infrastructure/root';
import { newEditor } from '@/testing/content';
import { backUp } from '../backup/back-up';
import { checkBackup, restore } from '../backup/restore';
import { migrateDatabase } from '../maintenance/migrate-database';

const tables = ['content_versions', ...definitions.map(({ table }) => getTableName(table))];

async function addOneOfEachType() {
  const editor = await newEditor();
  for (const { info } of definitions) await editor.draft(info.type, 'Quince');
}

async function expectUpdatesRefused() {
  for (const table of tables) {
    const key = pool()(table === 'content_versions' ? 'content_id' : 'version_id');
    await expect(pool()`update ${pool()(table)} set ${key} = ${key}`).rejects.toThrow(
      `Rows of ${table} never change`,
    );
  }
}

test('a start guards a version table whose migration only created it', async () => {
  await addOneOfEachType();
  await pool()`drop trigger immutable on job_versions`;
  expect((await pool()`update job_versions set salary = 'More'`).count).toBe(1);

  await migrateDatabase(MIGRATIONS);
  await expectUpdatesRefused();
});

test('no version of any type can be updated after a backup is restored', async () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'bespoke-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  vi.stubEnv('DATA_DIR', path.join(folder, 'data'));
  const file = path.join(folder, 'shop.tar.gz');
  await addOneOfEachType();
  await backUp(file);

  await restore(file, await checkBackup(file));
  await expectUpdatesRefused();
});
