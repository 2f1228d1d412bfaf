import { pipeline } from 'node:stream/promises';
import type postgres from 'postgres';
import { pool } from '../../client';
import { namesCreatedBy, type Migration } from './migrations';
import { replaceJobs } from './queued-jobs';
import type { Outline } from './take-snapshot';

type Transaction = postgres.TransactionSql;

const DEADLOCK = '40P01';

/** This can deadlock with a running shop. Rolling back to a savepoint releases our locks, and we then try again. */
async function dropEverything(tx: Transaction, migrations: Migration[], tries = 10): Promise<void> {
  try {
    await tx.savepoint((attempt) =>
      attempt.unsafe(`drop table if exists ${namesCreatedBy(migrations, 'TABLE').join()} cascade`),
    );
  } catch (error) {
    if ((error as postgres.PostgresError).code !== DEADLOCK || tries === 1) throw error;
    return dropEverything(tx, migrations, tries - 1);
  }
  for (const kind of ['SEQUENCE', 'FUNCTION'] as const)
    await tx.unsafe(`drop ${kind} if exists ${namesCreatedBy(migrations, kind).join()} cascade`);
  await tx`delete from drizzle.__drizzle_migrations`;
}

/**
 * Drizzle's migrator cannot stop at a given migration, so a restore runs the files itself and records them in Drizzle's
 * table. services/backup/library-tables.db.test.ts fails if an upgrade changes what Drizzle records there.
 */
async function runMigrations(tx: Transaction, migrations: Migration[]): Promise<void> {
  for (const { sql, hash, folderMillis } of migrations) {
    for (const statement of sql) await tx.unsafe(statement);
    await tx`insert into drizzle.__drizzle_migrations (hash, created_at) values (${hash}, ${folderMillis})`;
  }
}

/**
 * Runs `load` with the foreign keys dropped and the triggers disabled, since tables are loaded in any order. Adding the
 * keys again checks every row. Unlike `session_replication_role`, this needs no superuser.
 */
async function withoutKeysOrTriggers(
  tx: Transaction,
  tables: string[],
  load: () => Promise<void>,
): Promise<void> {
  const keys = await tx<{ drop: string; add: string }[]>`
    select format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
      format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
    from pg_constraint where contype = 'f' and conrelid::regclass::text = any(string_to_array(${tables.join()}, ','))`;
  for (const { drop } of keys) await tx.unsafe(drop);
  for (const table of tables) await tx`alter table ${tx(table)} disable trigger user`;
  await load();
  for (const table of tables) await tx`alter table ${tx(table)} enable trigger user`;
  for (const { add } of keys) await tx.unsafe(add);
}

async function restoreSequences(tx: Transaction, sequences: Outline['sequences']): Promise<void> {
  await tx`select setval(quote_ident(key), value::bigint) from json_each_text(${JSON.stringify(sequences)}::text::json)`;
}

/**
 * Replaces the shop's data, all or nothing. The tables are built as they were when the snapshot was taken, filled, and then
 * migrated like any other database, which is how a snapshot opens in every later release.
 */
export async function loadSnapshot(
  migrations: Migration[],
  outline: Outline,
  rows: AsyncIterable<[table: string, part: Buffer]>,
): Promise<void> {
  const tables = Object.keys(outline.columns);
  await pool().begin(async (tx) => {
    await tx`select pg_advisory_xact_lock(hashtext('bespoke: migrate'))`;
    await dropEverything(tx, migrations);
    await runMigrations(
      tx,
      migrations.filter(({ folderMillis }) => folderMillis <= outline.format),
    );
    await withoutKeysOrTriggers(tx, tables, async () => {
      // The migrations insert a new shop's first rows, which the snapshot's rows replace.
      for (const table of tables) await tx`delete from ${tx(table)}`;
      for await (const [table, part] of rows)
        await pipeline(
          [part],
          await tx`copy ${tx(table)} (${tx(outline.columns[table] ?? [])}) from stdin`.writable(),
        );
    });
    await restoreSequences(tx, outline.sequences);
    await replaceJobs(tx, outline.jobs);
    await runMigrations(
      tx,
      migrations.filter(({ folderMillis }) => folderMillis > outline.format),
    );
    await tx`analyze ${tx(tables)}`;
    await tx`notify public_change`;
  });
}
