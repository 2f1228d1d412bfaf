import { setTimeout as sleep } from 'node:timers/promises';
import {
  claimDeliveries,
  dispatchEvents,
  type ClaimedDelivery,
} from '@/db/repositories/integrations/delivery-queue';
import { subscribeHandlers } from '@/db/repositories/integrations/webhooks';
import { asJob } from '@/db/transaction';
import type { EventHandler } from '@/domain/events/handler';
import { queueLogger } from '@/infrastructure/jobs/queue-logger';
import type { JobRunner } from '@/infrastructure/jobs/runner';
import { attemptDelivery, STOPPING } from './attempt-delivery';

/** For each webhook. There is no limit across webhooks, so a slow one takes nothing from the others. */
export const ATTEMPTS_AT_ONCE = 5;

/** New events are found by polling, because PostgreSQL commits transactions that notify only one at a time. */
const POLL_MS = 1_000;

interface Running {
  webhookId: number;
  controller: AbortController;
  finished: Promise<void>;
}

function report(error: unknown): void {
  const { message, cause } = error as Error;
  // Drizzle's own message lists the statement's parameters, which may be a customer's details.
  queueLogger.error(`Webhooks are held up: ${cause instanceof Error ? cause.message : message}`);
}

/** Sends events to webhooks and to these handlers, from this process. Several processes may do so at once. */
export async function startDeliveries(handlers: EventHandler[] = [], pollMs = POLL_MS): Promise<JobRunner> {
  await subscribeHandlers(handlers);
  const running = new Set<Running>();
  let isStopping = false;
  /** Aborted when there is reason to look for work before the next poll. */
  let nap = new AbortController();

  const rest = (signal: AbortSignal): Promise<unknown> => sleep(pollMs, null, { signal }).catch(() => null);

  async function deliver(delivery: ClaimedDelivery, controller: AbortController): Promise<void> {
    const handler = handlers.find(({ code }) => code === delivery.handler);
    const succeeded = await attemptDelivery(delivery, handler, controller).catch(report);
    // A failure keeps its place for a moment, so that a dead receiver with a long queue costs next to nothing.
    if (!succeeded) await rest(controller.signal);
  }

  function start(delivery: ClaimedDelivery): void {
    const controller = new AbortController();
    const finished = deliver(delivery, controller).then(() => {
      running.delete(attempt);
      nap.abort();
    });
    const attempt = { webhookId: delivery.webhookId, controller, finished };
    running.add(attempt);
  }

  async function takeTurn(): Promise<void> {
    if (await dispatchEvents()) nap.abort();
    const due = await claimDeliveries({
      atOnce: ATTEMPTS_AT_ONCE,
      busyIds: [...running].map(({ webhookId }) => webhookId),
      handlers: handlers.map(({ code }) => code),
    });
    due.forEach(start);
  }

  async function loop(): Promise<void> {
    let isFailing = false;
    while (!isStopping) {
      nap = new AbortController();
      try {
        await takeTurn();
        isFailing = false;
      } catch (error) {
        // While the database is down, saying so once is enough.
        if (!isFailing) report(error);
        isFailing = true;
      }
      await rest(nap.signal);
    }
  }

  const looping = asJob(loop);
  return {
    async stop() {
      isStopping = true;
      nap.abort();
      await looping;
      for (const { controller } of running) controller.abort(STOPPING);
      await Promise.all([...running].map(({ finished }) => finished));
    },
  };
}
