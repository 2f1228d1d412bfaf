import type { Readable } from 'node:stream';
import { only, pool } from '../../client';
import { namesCreatedBy, type Migration } from './migrations';

/** Everything of a database but its rows. */
export interface Outline {
  /** The time of its last migration. */
  format: number;
  columns: Record<string, string[]>;
  sequences: Record<string, number>;
  jobs: object[];
}

export interface Snapshot {
  outline: Outline;
  /** A table in the text form of `COPY`. Read one to its end before asking for the next. */
  rowsOf(table: string): Promise<Readable>;
}

/** Shows the database as it is at one moment, while the shop goes on writing to it. */
export async function takeSnapshot(
  migrations: Migration[],
  read: (snapshot: Snapshot) => Promise<void>,
): Promise<void> {
  await pool().begin('isolation level repeatable read read only', async (tx) => {
    const [tables, sequences] = [
      namesCreatedBy(migrations, 'TABLE'),
      namesCreatedBy(migrations, 'SEQUENCE'),
    ].map((names) => names.join());
    const { outline } = only([
      ...(await tx<{ outline: Outline }[]>`
        with ours as (
          select oid, relname from pg_class
          where relnamespace = 'public'::regnamespace and relname = any(string_to_array(${`${tables},${sequences}`}, ','))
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
              and (oid in (select oid from ours) or oid in (select objid from pg_depend where refobjid in (select oid from ours)))),
          'jobs', (
            select coalesce(json_agg(json_build_object(
              'task', identifier, 'payload', payload, 'run_at', run_at, 'key', key, 'max_attempts', max_attempts,
              'queue', (select queue_name from graphile_worker._private_job_queues where id = job_queue_id)) order by job.id), '[]')
            from graphile_worker._private_jobs job join graphile_worker._private_tasks task on task.id = task_id
            where attempts < max_attempts or locked_at is not null)
        ) as outline`),
    ]);
    await read({
      outline,
      rowsOf: (table) => tx`copy ${tx(table)} (${tx(outline.columns[table] ?? [])}) to stdout`.readable(),
    });
  });
}
