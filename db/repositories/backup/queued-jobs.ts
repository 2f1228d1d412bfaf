import type postgres from 'postgres';

/** A job as a backup's manifest stores it. */
export interface QueuedJob {
  task: string;
  payload: unknown;
  run_at: string;
  key: string | null;
  max_attempts: number;
  queue: string | null;
}

/**
 * The jobs that are waiting or running. Graphile Worker's public view leaves out payloads, and nothing else reads them,
 * so they come from its private table. services/backup/library-tables.db.test.ts fails if an upgrade changes that table.
 */
export async function readJobs(tx: postgres.TransactionSql): Promise<QueuedJob[]> {
  const rows = await tx<{ job: QueuedJob }[]>`
    select json_build_object(
      'task', job.task_identifier, 'payload', stored.payload, 'run_at', job.run_at,
      'key', job.key, 'max_attempts', job.max_attempts, 'queue', job.queue_name) as job
    from graphile_worker.jobs job join graphile_worker._private_jobs stored using (id)
    where job.attempts < job.max_attempts or job.locked_at is not null
    order by id`;
  return rows.map(({ job }) => job);
}

export async function replaceJobs(tx: postgres.TransactionSql, jobs: QueuedJob[]): Promise<void> {
  // `complete_jobs` deletes only jobs that are not locked.
  await tx`select graphile_worker.force_unlock_workers(array(
    select distinct locked_by from graphile_worker.jobs where locked_by is not null))`;
  await tx`select from graphile_worker.complete_jobs(array(select id from graphile_worker.jobs))`;
  await tx`
    select graphile_worker.add_job(task, payload, queue_name => queue, run_at => run_at, max_attempts => max_attempts, job_key => key)
    from json_to_recordset(${JSON.stringify(jobs)}::text::json)
      as job(task text, payload json, queue text, run_at timestamptz, max_attempts int, key text)`;
}
