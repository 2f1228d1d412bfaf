import type { Readable } from 'node:stream';
import type postgres from 'postgres';
import { only, pool } from '../../client';
import { namesCreatedBy, type Migration } from './migrations';
import { readJobs, type QueuedJob } from './queued-jobs';

/** Everything that a snapshot holds except the tables' rows. */
export interface Outline {
  /** The timestamp of the database's last migration. */
  format: number;
  columns: Record<string, string[]>;
  sequences: Record<string, number>;
  jobs: QueuedJob[];
}

export interface Snapshot {
  outline: Outline;
  /** A table's rows in `COPY` text format. Read one stream to its end before asking for the next. */
  rowsOf(table: string): Promise<Readable>;
}

/** Queries PostgreSQL's catalogue for the columns of the shop's tables, and the values of its sequences. */
async function readSchema(
  tx: postgres.TransactionSql,
  migrations: Migration[],
): Promise<Omit<Outline, 'jobs'>> {
  const names = [...namesCreatedBy(migrations, 'TABLE'), ...namesCreatedBy(migrations, 'SEQUENCE')];
  const rows = await tx<{ schema: Omit<Outline, 'jobs'> }[]>`
    with ours as (
      select oid, relname from pg_class
      where relnamespace = 'public'::regnamespace and relname = any(string_to_array(${names.join()}, ','))
    )
    select json_build_object(
      'format', (select max(created_at) from drizzle.__drizzle_migrations),
      'columns', (
        select json_object_agg(relname, array(
          select attname from pg_attribute
          where attrelid = ours.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum))
        from ours join pg_class using (oid, relname) where relkind = 'r'),
      'sequences', (
        select coalesce(json_object_agg(relname, last_value), '{}')
        from pg_sequences join pg_class on relname = sequencename and relnamespace = 'public'::regnamespace
        where schemaname = 'public' and last_value is not null
          and (oid in (select oid from ours) or oid in (select objid from pg_depend where refobjid in (select oid from ours))))
    ) as schema`;
  return only(rows).schema;
}

/** Lets `read` see the database as it is at one moment, while the shop goes on writing to it. */
export async function takeSnapshot(
  migrations: Migration[],
  read: (snapshot: Snapshot) => Promise<void>,
): Promise<void> {
  await pool().begin('isolation level repeatable read read only', async (tx) => {
    const schema = await readSchema(tx, migrations);
    const jobs = await readJobs(tx);
    await read({
      outline: { ...schema, jobs },
      rowsOf: (table) => tx`copy ${tx(table)} (${tx(schema.columns[table] ?? [])}) to stdout`.readable(),
    });
  });
}
