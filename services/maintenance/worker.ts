import { run, type Runner, type TaskList } from 'graphile-worker';
import { PUBLISH_TASK } from '@/db/repositories/content/schedule';
import { FETCH_TASK, type PictureFetch } from '@/db/repositories/imports/picture-sources';
import { IMPORT_TASK } from '@/db/repositories/imports/runs';
import { SEND_MAIL_TASK } from '@/db/repositories/mail/outbox';
import { releaseAbandonedJobs } from '@/db/repositories/maintenance/prune';
import { startAndStopSales } from '@/db/repositories/pricing/listing-prices';
import { smtpUrl } from '@/infrastructure/environment';
import { queueLogger } from '@/infrastructure/jobs/queue-logger';
import { openQueuePool } from '@/infrastructure/jobs/queue-pool';
import { publishScheduled } from '../content/publish-scheduled';
import { fetchPictures } from '../imports/pictures/fetch-pictures';
import { processRun } from '../imports/process-run';
import { sendMail } from '../mail/send-mail';
import { settleStragglers, settleWaiting } from '../payments/sync';
import { tidyUp } from './tidy-up';

// Every time zone's midnight falls on a quarter of an hour.
const SCHEDULE = [
  '17 * * * * tidy-up',
  '5,10,20,25,35,40,50,55 * * * * settle-waiting ?max=1',
  // This one reads from Stripe even when nothing is waiting, and Stripe limits how much a quiet account may read.
  '*/15 * * * * settle-payments ?max=1',
  '*/15 * * * * start-sales',
  '*/10 * * * * release-jobs ?max=1',
];

/** Runs queued and scheduled jobs in this process. */
export async function startWorker(): Promise<Runner> {
  const taskList: TaskList = {
    'tidy-up': tidyUp,
    'release-jobs': releaseAbandonedJobs,
    'settle-waiting': settleWaiting,
    'settle-payments': settleStragglers,
    [IMPORT_TASK]: (payload) => processRun((payload as { id: string }).id),
    [FETCH_TASK]: (payload, { job }) =>
      fetchPictures(payload as PictureFetch, { isLastTry: job.attempts >= job.max_attempts }),
    'start-sales': startAndStopSales,
    [PUBLISH_TASK]: (payload) => publishScheduled((payload as { id: number }).id),
  };
  // With no mail server the task is not offered, so its jobs wait, and go once there is one.
  const smtp = smtpUrl();
  if (smtp)
    taskList[SEND_MAIL_TASK] = (payload, { job }) =>
      sendMail((payload as { id: number }).id, smtp, { isLastTry: job.attempts >= job.max_attempts });

  const pgPool = openQueuePool();
  const runner = await run({
    pgPool,
    taskList,
    crontab: SCHEDULE.join('\n'),
    concurrency: 3,
    noHandleSignals: true,
    logger: queueLogger,
  });
  void runner.promise.finally(() => pgPool.end());
  return runner;
}
