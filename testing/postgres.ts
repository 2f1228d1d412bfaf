import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import postgres from 'postgres';
import type { TestProject } from 'vitest/node';
import { connect, disconnect } from '@/db/client';
import { acquireEmbeddedServer } from '@/infrastructure/postgres/embedded';
import { migrateDatabase } from '@/services/maintenance/migrate-database';
import { UNSET } from './unset';

declare module 'vitest' {
  interface ProvidedContext {
    serverUrl: string;
  }
}

/** Starts a throwaway PostgreSQL, with a migrated database named `empty_shop` for each test to copy. */
export default async function setUp(project: TestProject) {
  const folder = mkdtempSync(path.join(tmpdir(), 'bespoke-test-'));
  process.env.DATA_DIR = folder;
  Object.assign(process.env, UNSET);
  const server = await acquireEmbeddedServer();

  const admin = postgres(server.url);
  // Nothing here needs to outlast a crash, or lasts long enough to need vacuuming.
  for (const setting of ['fsync', 'full_page_writes', 'autovacuum'])
    await admin.unsafe(`alter system set ${setting} = off`);
  await admin`select pg_reload_conf()`;
  await admin`create database empty_shop`;
  await admin.end();
  connect(new URL('/empty_shop', server.url).href);
  await migrateDatabase(path.resolve(import.meta.dirname, '../drizzle'));
  await disconnect();

  project.provide('serverUrl', server.url);
  return async () => {
    await server.release();
    rmSync(folder, { recursive: true });
  };
}
