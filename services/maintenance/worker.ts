import { continueReindexing, REINDEX_TASK, resumeReindexing } from '@/db/repositories/catalogue/reindex';
import { PUBLISH_TASK } from '@/db/repositories/content/schedule';
import { FETCH_TASK, type PictureFetch } from '@/db/repositories/imports/picture-sources';
import { IMPORT_TASK } from '@/db/repositories/imports/runs';
import { pruneDeliveries } from '@/db/repositories/integrations/delivery-queue';
import { SEND_MAIL_TASK } from '@/db/repositories/mail/outbox';
import { releaseAbandonedJobs } from '@/db/repositories/maintenance/prune';
import { startAndStopSales } from '@/db/repositories/pricing/listing-prices';
import { repeat } from '@/infrastructure/jobs/repeat';
import { startJobRunner, type JobRunner, type Task } from '@/infrastructure/jobs/runner';
import { publishScheduled } from '../content/publish-scheduled';
import { collectMail } from '../help-desk/collect-mail';
import { fetchPictures } from '../imports/pictures/fetch-pictures';
import { processRun } from '../imports/process-run';
import { startDeliveries } from '../integrations/start-deliveries';
import { canSendMail } from '../mail/find-sender';
import { sendMail } from '../mail/send-mail';
import { reconcilePayments, settleWaiting } from '../payments/sync';
import { pluginHandlers } from '../plugins/event-handlers';
import { tidyUp } from './tidy-up';

const SCHEDULE = [
  '17 * * * * tidy-up',
  '47 * * * * prune-deliveries ?max=1',
  '5,10,20,25,35,40,50,55 * * * * settle-waiting ?max=1',
  // This one reads from Stripe even when nothing is waiting, and Stripe limits how much a quiet account may read.
  '*/15 * * * * settle-payments ?max=1',
  // Sales start at midnight, which in every time zone falls on a quarter of an hour.
  '*/15 * * * * start-sales',
  '*/10 * * * * release-jobs ?max=1',
  '*/5 * * * * resume-reindexing ?max=1',
];

/** A customer is waiting for each of these. */
const URGENT = [SEND_MAIL_TASK, 'settle-waiting', 'settle-payments'];

/** How often to ask whether the mailbox is due a check. */
const MAILBOX_POLL_MS = 5_000;

async function findPausedTasks(): Promise<string[]> {
  return (await canSendMail()) ? [] : [SEND_MAIL_TASK];
}

/** Runs the shop's queued and scheduled jobs in this process, sends its webhooks and collects its mail. */
export async function startWorker(): Promise<JobRunner> {
  const tasks: Record<string, Task> = {
    'tidy-up': tidyUp,
    'prune-deliveries': pruneDeliveries,
    'release-jobs': releaseAbandonedJobs,
    'settle-waiting': settleWaiting,
    'settle-payments': reconcilePayments,
    [IMPORT_TASK]: (payload) => processRun((payload as { id: string }).id),
    [FETCH_TASK]: (payload, attempt) => fetchPictures(payload as PictureFetch, attempt),
    [REINDEX_TASK]: () => continueReindexing(),
    'resume-reindexing': resumeReindexing,
    'start-sales': startAndStopSales,
    [PUBLISH_TASK]: (payload) => publishScheduled((payload as { id: number }).id),
    [SEND_MAIL_TASK]: (payload, attempt) => sendMail((payload as { id: number }).id, undefined, attempt),
  };
  const runners = [
    await startJobRunner(tasks, SCHEDULE, URGENT, findPausedTasks),
    repeat('Collecting mail', MAILBOX_POLL_MS, collectMail),
    await startDeliveries(pluginHandlers()),
  ];
  return {
    async stop() {
      await Promise.all(runners.map((runner) => runner.stop()));
    },
  };
}
