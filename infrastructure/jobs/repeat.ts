import { setTimeout as sleep } from 'node:timers/promises';
import { asJob } from '@/db/client';
import { messageOf } from '../error-message';
import { queueLogger } from './queue-logger';

/** Does some work again and again, with a rest before each turn. It takes no place in the queue, so no job waits for it. */
export function repeat(
  name: string,
  restMs: number,
  work: (stopping: AbortSignal) => Promise<unknown>,
): { stop(): Promise<void> } {
  const controller = new AbortController();
  const { signal } = controller;
  const looping = asJob(async () => {
    let isFailing = false;
    while (await sleep(restMs, true, { signal }).catch(() => false)) {
      try {
        await work(signal);
        isFailing = false;
      } catch (error) {
        // While the database is down, saying so once is enough.
        if (!isFailing) queueLogger.error(`${name} failed: ${messageOf(error)}`);
        isFailing = true;
      }
    }
  });
  return {
    async stop() {
      controller.abort();
      await looping;
    },
  };
}
