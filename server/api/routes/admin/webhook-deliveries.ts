import { z } from 'zod';
import { listDeliveries, queueTest, sendAgain } from '@/db/repositories/integrations/deliveries';
import { findWebhook, NO_WEBHOOK } from '@/db/repositories/integrations/webhooks';
import { deliveryStatuses, type Delivery } from '@/domain/integrations/delivery';
import { ok } from '@/domain/shared/result';
import { adminRoute } from '../../admin/admin-route';
import { instantText, pageOf, pageQuery, rowId, rowIdText, toPage } from '../../admin/pages';

const tag = 'Webhooks';
const params = z.object({ id: rowIdText });

const delivery = z
  .object({
    id: rowId,
    messageId: z.string().describe('Sent as the webhook-id header'),
    type: z.string(),
    status: z.enum(deliveryStatuses),
    nextAttemptAt: instantText.nullable(),
    createdAt: instantText,
    body: z
      .string()
      .nullable()
      .describe(
        'Null before the first attempt, after an erasure, and if the key may not read the event’s area',
      ),
    attempts: z.array(
      z.object({
        succeeded: z.boolean(),
        statusCode: z.int().nullable(),
        detail: z.string().describe('After a failure, the start of the answer, or why there was none'),
        milliseconds: z.int(),
        createdAt: instantText,
      }),
    ),
  })
  .meta({ id: 'WebhookDelivery' });

/** It has no body, so that an answer kept for an Idempotency-Key holds nothing to erase. */
const queued = z.object({ id: rowId.describe('The delivery') }).meta({ id: 'QueuedDelivery' });

function toJson({ nextAttemptAt, createdAt, attempts, ...rest }: Delivery): z.input<typeof delivery> {
  return {
    ...rest,
    nextAttemptAt: nextAttemptAt?.toISOString() ?? null,
    createdAt: createdAt.toISOString(),
    attempts: attempts.map((attempt) => ({ ...attempt, createdAt: attempt.createdAt.toISOString() })),
  };
}

export const webhookDeliveryRoutes = [
  adminRoute({
    method: 'GET',
    path: '/webhooks/{id}/deliveries',
    tag,
    summary: 'List a webhook’s deliveries, newest first',
    scope: 'webhooks:read',
    params,
    query: pageQuery(rowId).extend({ status: z.enum(deliveryStatuses).optional() }),
    answer: pageOf(delivery, 'WebhookDeliveryPage'),
    async handle({ caller, params, query: { cursor, limit, status } }) {
      const filter = { webhookId: params.id, status, beforeId: cursor };
      const rows = await listDeliveries(caller, filter, { size: limit + 1 });
      if (rows.length === 0 && !(await findWebhook(params.id))) return NO_WEBHOOK;
      return ok(toPage(rows.map(toJson), limit, ({ id }) => id));
    },
  }),
  adminRoute({
    method: 'POST',
    path: '/webhooks/{id}/deliveries/{delivery}/resend',
    tag,
    summary: 'Send a delivery again, with the same message id',
    scope: 'webhooks:write',
    params: params.extend({ delivery: rowIdText }),
    answer: queued,
    async handle({ caller, params }) {
      const sent = await sendAgain(params.id, params.delivery, caller);
      return sent.ok ? ok({ id: params.delivery }) : sent;
    },
  }),
  adminRoute({
    method: 'POST',
    path: '/webhooks/{id}/test',
    tag,
    summary: 'Send a webhook a test message',
    scope: 'webhooks:write',
    params,
    answer: queued,
    async handle({ caller, params }) {
      const sent = await queueTest(params.id, caller);
      return sent.ok ? ok({ id: sent.value }) : sent;
    },
  }),
];
