import { pipeline } from 'node:stream/promises';
import type postgres from 'postgres';
import { pool } from '../../client';
import { namesCreatedBy, type Migration } from './migrations';
import type { Outline } from './take-snapshot';

type Transaction = postgres.TransactionSql;

const DEADLOCK = '40P01';

/** A running shop may hold some of the tables and want the others. Giving ours back lets it finish. */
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

async function apply(tx: Transaction, migrations: Migration[]): Promise<void> {
  for (const { sql, hash, folderMillis } of migrations) {
    for (const statement of sql) await tx.unsafe(statement);
    await tx`insert into drizzle.__drizzle_migrations (hash, created_at) values (${hash}, ${folderMillis})`;
  }
}

/** Rows come in any order and must set nothing off. Putting the foreign keys back then checks every one. It needs no superuser. */
async function withoutRules(tx: Transaction, tables: string[], load: () => Promise<void>): Promise<void> {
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

async function restoreCounters(tx: Transaction, { sequences, jobs }: Outline): Promise<void> {
  await tx`select setval(quote_ident(key), value::bigint) from json_each_text(${JSON.stringify(sequences)}::text::json)`;
  await tx`delete from graphile_worker._private_jobs`;
  await tx`
    select graphile_worker.add_job(task, payload, queue_name => queue, run_at => run_at, max_attempts => max_attempts, job_key => key)
    from json_to_recordset(${JSON.stringify(jobs)}::text::json) as job(task text, payload json, queue text, run_at timestamptz, max_attempts int, key text)`;
}

/**
 * Replaces the shop's data, all or nothing. The tables are built as they were when the snapshot was taken, filled, and then
 * migrated like any other database, which is how a snapshot opens in every later release.
 */
export async function loadSnapshot(
  migrations: Migration[],
  outline: Outline,
  rows: AsyncIterable<[table: string, whole: Buffer]>,
): Promise<void> {
  const tables = Object.keys(outline.columns);
  await pool().begin(async (tx) => {
    await tx`select pg_advisory_xact_lock(hashtext('bespoke: migrate'))`;
    await dropEverything(tx, migrations);
    await apply(
      tx,
      migrations.filter(({ folderMillis }) => folderMillis <= outline.format),
    );
    await withoutRules(tx, tables, async () => {
      // Migrations add a new shop's first rows.
      for (const table of tables) await tx`delete from ${tx(table)}`;
      for await (const [table, whole] of rows)
        await pipeline(
          [whole],
          await tx`copy ${tx(table)} (${tx(outline.columns[table] ?? [])}) from stdin`.writable(),
        );
    });
    await restoreCounters(tx, outline);
    await apply(
      tx,
      migrations.filter(({ folderMillis }) => folderMillis > outline.format),
    );
    await tx`analyze ${tx(tables)}`;
    await tx`notify public_change`;
  });
}
