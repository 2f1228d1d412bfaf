import { parseCrontab, run, type Runner, type Task as QueueTask } from 'graphile-worker';
import { asJob } from '@/db/client';
import { JOBS_AT_ONCE } from './capacity';
import { queueLogger } from './queue-logger';
import { openQueuePool } from './queue-pool';

/** Does one job. If it throws, the job is tried again later, unless this was the last try. */
export type Task = (payload: unknown, attempt: { isLastTry: boolean }) => Promise<unknown>;

export interface JobRunner {
  /** Waits for the jobs that are running, and starts no more. */
  stop(): Promise<void>;
}

function toQueueTask(task: Task): QueueTask {
  return async (payload, { job }) => {
    await asJob(() => task(payload, { isLastTry: job.attempts >= job.max_attempts }));
  };
}

/**
 * Runs jobs in this process. Each line of the schedule is in Graphile Worker's crontab format. The tasks named in `urgent`
 * have a runner of their own, so that they never wait for a long job to end.
 */
export async function startJobRunner(
  tasks: Record<string, Task>,
  schedule: string[],
  urgent: string[] = [],
): Promise<JobRunner> {
  const pgPool = openQueuePool();
  const start = (isUrgent: boolean): Promise<Runner> =>
    run({
      pgPool,
      taskList: Object.fromEntries(
        Object.entries(tasks)
          .filter(([name]) => urgent.includes(name) === isUrgent)
          .map(([name, task]) => [name, toQueueTask(task)]),
      ),
      parsedCronItems: isUrgent ? [] : parseCrontab(schedule.join('\n')),
      concurrency: isUrgent ? JOBS_AT_ONCE.urgent : JOBS_AT_ONCE.other,
      noHandleSignals: true,
      logger: queueLogger,
    });
  const runners = [await start(false), ...(urgent.length > 0 ? [await start(true)] : [])];
  void Promise.all(runners.map(({ promise }) => promise)).finally(() => pgPool.end());
  return {
    async stop() {
      await Promise.all(runners.map((runner) => runner.stop()));
    },
  };
}
