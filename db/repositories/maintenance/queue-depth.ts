import { sql } from 'drizzle-orm';
import { db, query } from '../../client';

export interface JobCount {
  task: string;
  state: 'running' | 'failed' | 'scheduled' | 'waiting';
  count: number;
}

/** How many jobs of each task are in the queue. A job has failed once it has used all its tries. */
export function countJobs(): Promise<JobCount[]> {
  return query(
    db(),
    sql`select task_identifier as task, count(*)::int as count,
        case when locked_at is not null then 'running' when attempts >= max_attempts then 'failed'
          when run_at > now() then 'scheduled' else 'waiting' end as state
      from graphile_worker.jobs group by task, state`,
  );
}
