import { parseCrontab, run, type Runner, type Task as QueueTask } from 'graphile-worker';
import { asJob } from '@/db/client';
import { JOBS_AT_ONCE } from './capacity';
import { queueLogger } from './queue-logger';
import { openQueuePool } from './queue-pool';
import { repeat } from './repeat';

const PAUSE_CHECK_MS = 2_000;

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
 * have a runner of their own, so that they never wait for a long job to end. While `findPaused` names an urgent task, its
 * jobs stay in the queue and use up no tries.
 */
export async function startJobRunner(
  tasks: Record<string, Task>,
  schedule: string[],
  urgent: string[] = [],
  findPaused: () => Promise<string[]> = async () => [],
): Promise<JobRunner> {
  let paused = await findPaused();
  const pgPool = openQueuePool();
  let open = 0;

  async function start(isUrgent: boolean, leftOut: string[] = []): Promise<Runner> {
    const runner = await run({
      pgPool,
      taskList: Object.fromEntries(
        Object.entries(tasks)
          .filter(([name]) => urgent.includes(name) === isUrgent && !leftOut.includes(name))
          .map(([name, task]) => [name, toQueueTask(task)]),
      ),
      parsedCronItems: isUrgent ? [] : parseCrontab(schedule.join('\n')),
      concurrency: isUrgent ? JOBS_AT_ONCE.urgent : JOBS_AT_ONCE.other,
      noHandleSignals: true,
      logger: queueLogger,
    });
    open++;
    void runner.promise.finally(() => --open === 0 && pgPool.end());
    return runner;
  }

  const otherRunner = await start(false);
  let urgentRunner = urgent.length > 0 ? await start(true, paused) : undefined;
  // A runner's tasks are fixed when it starts, so it is replaced when they change.
  const watcher = repeat('Checking for paused jobs', PAUSE_CHECK_MS, async () => {
    const nowPaused = await findPaused();
    if (nowPaused.join() === paused.join()) return;
    const replaced = urgentRunner;
    urgentRunner = await start(true, nowPaused);
    paused = nowPaused;
    await replaced?.stop();
  });
  return {
    async stop() {
      await watcher.stop();
      await Promise.all([otherRunner.stop(), urgentRunner?.stop()]);
    },
  };
}
