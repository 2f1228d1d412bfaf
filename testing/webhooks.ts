import { onTestFinished, vi } from 'vitest';
import { listDeliveries } from '@/db/repositories/integrations/deliveries';
import type { PublishedType } from '@/domain/events/event';
import type { EventHandler } from '@/domain/events/handler';
import { addWebhook } from '@/services/integrations/save-webhook';
import { startDeliveries } from '@/services/integrations/start-deliveries';
import { startReceiver } from './receiver';
import { accepted } from './samples';
import { newKeyActor } from './staff';

export const PATIENTLY = { timeout: 15_000, interval: 20 };

/** A webhook to a receiver of its own, which lasts until the test ends. */
export async function subscribe(...events: PublishedType[]) {
  vi.stubEnv('WEBHOOK_ALLOWED_ADDRESSES', '127.0.0.1');
  const receiver = await startReceiver();
  onTestFinished(receiver.close);
  const actor = await newKeyActor();
  const { id, secret } = accepted(await addWebhook({ url: receiver.url, events }, actor));
  return {
    id,
    secret,
    actor,
    receiver,
    messages: () => receiver.messages(secret),
    deliveries: () => listDeliveries(actor, { webhookId: id }, { size: 100 }),
  };
}

/** Sends deliveries until the test ends, polling faster than a shop does. */
export async function deliver(handlers: EventHandler[] = []) {
  const runner = await startDeliveries(handlers, 20);
  onTestFinished(() => runner.stop());
  return runner;
}
