import { once } from 'node:events';
import {
  recordAttempt,
  releaseDelivery,
  saveBody,
  type ClaimedDelivery,
} from '@/db/repositories/integrations/delivery-queue';
import type { EventHandler, EventMessage } from '@/domain/events/handler';
import {
  ATTEMPT_SECONDS,
  MAX_DETAIL_LENGTH,
  TEST_TYPE,
  type AttemptOutcome,
} from '@/domain/integrations/delivery';
import { signatureHeaders } from '@/infrastructure/http/standard-webhooks';
import { unseal } from '@/infrastructure/seal';
import { describeEvent } from './describe-event';
import { postWebhook } from './post-webhook';

/** The reason to abort an attempt with when the shop is stopping. That is no fault of the receiver's. */
export const STOPPING = new Error('The shop is stopping.');

async function writeBody(delivery: ClaimedDelivery): Promise<string> {
  const { event, occurredAt, webhookId } = delivery;
  const body = JSON.stringify({
    type: event?.type ?? TEST_TYPE,
    timestamp: new Date(occurredAt).toISOString(),
    data: event ? await describeEvent(event) : { webhookId },
  });
  if (!(await saveBody(delivery, body))) throw new Error('The delivery changed before it was sent.');
  return body;
}

async function send(
  delivery: ClaimedDelivery,
  handler: EventHandler | undefined,
  signal: AbortSignal,
): Promise<AttemptOutcome> {
  const { messageId: id, url, sealedSecret } = delivery;
  const body = delivery.body ?? (await writeBody(delivery));
  if (handler) {
    await handler.handle({ id, ...(JSON.parse(body) as Omit<EventMessage, 'id'>) }, { signal });
    return { succeeded: true, statusCode: null, detail: '' };
  }
  const secret = unseal(sealedSecret ?? '');
  if (!url || !secret)
    throw new Error('Its secret cannot be read, because AUTH_SECRET has changed. Make a new secret.');
  return postWebhook(url, { headers: signatureHeaders(secret, id, body), body, signal });
}

function toFailure(error: unknown): AttemptOutcome {
  // When a name has several addresses and none answers, the error that holds theirs has no message.
  const cause: unknown = error instanceof AggregateError ? error.errors[0] : error;
  return {
    succeeded: false,
    statusCode: null,
    detail: cause instanceof Error ? cause.message : String(cause),
  };
}

/** Makes one attempt and records it. Returns whether it succeeded. */
export async function attemptDelivery(
  delivery: ClaimedDelivery,
  handler: EventHandler | undefined,
  controller: AbortController,
): Promise<boolean> {
  const { signal } = controller;
  const started = performance.now();
  const timer = setTimeout(
    () => controller.abort(new Error(`There was no answer within ${ATTEMPT_SECONDS} seconds.`)),
    ATTEMPT_SECONDS * 1_000,
  );
  // A handler may ignore its signal, so the attempt does not wait for it.
  const aborted = once(signal, 'abort').then(() => toFailure(signal.reason));
  const sent = send(delivery, handler, signal).catch((error: unknown) => toFailure(signal.reason ?? error));
  const outcome = await Promise.race([aborted, sent]);
  clearTimeout(timer);

  if (!outcome.succeeded && signal.reason === STOPPING) await releaseDelivery(delivery);
  else
    await recordAttempt(delivery, {
      ...outcome,
      // PostgreSQL cannot store the null character.
      detail: outcome.detail.slice(0, MAX_DETAIL_LENGTH).replaceAll('\0', ''),
      milliseconds: Math.round(performance.now() - started),
    });
  return outcome.succeeded;
}
