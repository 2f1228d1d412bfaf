import { run, type Task as QueueTask } from 'graphile-worker';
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
    await task(payload, { isLastTry: job.attempts >= job.max_attempts });
  };
}

/** Runs jobs in this process. Each line of the schedule is in Graphile Worker's crontab format. */
export async function startJobRunner(tasks: Record<string, Task>, schedule: string[]): Promise<JobRunner> {
  const pgPool = openQueuePool();
  const runner = await run({
    pgPool,
    taskList: Object.fromEntries(Object.entries(tasks).map(([name, task]) => [name, toQueueTask(task)])),
    crontab: schedule.join('\n'),
    concurrency: 3,
    noHandleSignals: true,
    logger: queueLogger,
  });
  void runner.promise.finally(() => pgPool.end());
  return runner;
}
