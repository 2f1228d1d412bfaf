import { and, desc, eq, inArray, isNull, lt, or, sql, type SQL } from 'drizzle-orm';
import type { Actor, PermissionHolder } from '@/domain/access/actor';
import { TEST_TYPE, type Delivery, type DeliveryStatus } from '@/domain/integrations/delivery';
import { readableTypes, receiverName } from '@/domain/integrations/webhook';
import { plural } from '@/domain/shared/plural';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db, only, type Database } from '../../client';
import { countAhead, isAnyOf } from '../../rows';
import { events } from '../../schema/events';
import { webhookAttempts, webhookDeliveries } from '../../schema/webhooks';
import { logChange } from '../access/authors';
import { manageWebhook } from './webhooks';

const NO_DELIVERY = fail('not-found', 'There is no such delivery.');

export interface DeliveryFilter {
  webhookId: number;
  id?: number;
  status?: DeliveryStatus;
  /** Only those that are older than the delivery with this id. */
  beforeId?: number;
}

function matching({ webhookId, id, status, beforeId }: DeliveryFilter): SQL | undefined {
  return and(
    eq(webhookDeliveries.webhookId, webhookId),
    id === undefined ? undefined : eq(webhookDeliveries.id, id),
    status && eq(webhookDeliveries.status, status),
    beforeId === undefined ? undefined : lt(webhookDeliveries.id, beforeId),
  );
}

/** Newest first. What was sent and answered is left out for a reader who may not read the event's area. */
export async function listDeliveries(
  reader: PermissionHolder,
  filter: DeliveryFilter,
  { size, page = 1 }: { size: number; page?: number },
): Promise<Delivery[]> {
  const { id, messageId, status, nextAttemptAt, createdAt, body } = webhookDeliveries;
  const type = sql<Delivery['type']>`coalesce(${events.type}, ${TEST_TYPE})`;
  const rows = await db()
    .select({ id, messageId, type, status, nextAttemptAt, createdAt, body })
    .from(webhookDeliveries)
    .leftJoin(events, eq(events.id, webhookDeliveries.eventId))
    .where(matching(filter))
    .orderBy(desc(id))
    .limit(size)
    .offset((page - 1) * size);
  const ids = rows.map((row) => row.id);
  const attempts = await db()
    .select()
    .from(webhookAttempts)
    .where(isAnyOf(webhookAttempts.deliveryId, ids))
    .orderBy(webhookAttempts.id);
  const readable = new Set<Delivery['type']>([TEST_TYPE, ...readableTypes(reader)]);
  return rows.map((row) => ({
    ...row,
    body: readable.has(row.type) ? row.body : null,
    attempts: attempts
      .filter(({ deliveryId }) => deliveryId === row.id)
      .map(({ succeeded, statusCode, detail, milliseconds, createdAt }) => ({
        succeeded,
        statusCode,
        detail: readable.has(row.type) ? detail : '',
        milliseconds,
        createdAt,
      })),
  }));
}

export async function findDelivery(
  reader: PermissionHolder,
  webhookId: number,
  id: number,
): Promise<Delivery | undefined> {
  return (await listDeliveries(reader, { webhookId, id }, { size: 1 }))[0];
}

export function countDeliveries(filter: DeliveryFilter, page: number, size: number): Promise<number> {
  return countAhead(sql`from webhook_deliveries where ${matching(filter)}`, page, size);
}

/** A time that puts a delivery before all that are waiting, since someone is watching for it. */
function frontOfQueue(webhookId: number): SQL {
  return sql`least(now(), (select min(next_attempt_at) from webhook_deliveries where webhook_id = ${webhookId}))
    - interval '1 millisecond'`;
}

/** Queues a message that says nothing about the shop, and returns the delivery's id. */
export function queueTest(webhookId: number, actor: Actor): Promise<Result<number>> {
  return manageWebhook(webhookId, actor, async (tx, webhook) => {
    if (webhook.handler) return fail('conflict', 'A plug-in cannot be sent a test.');
    if (webhook.paused) return fail('conflict', 'This webhook is paused. Resume it first.');
    const test = { webhookId, nextAttemptAt: frontOfQueue(webhookId) };
    const { id } = only(await tx.insert(webhookDeliveries).values(test).returning());
    await logChange(tx, actor, 'webhooks', `Sent a test to ${receiverName(webhook)}`);
    return ok(id);
  });
}

function isReadableBy(tx: Database, actor: Actor): SQL | undefined {
  const readable = tx
    .select({ id: events.id })
    .from(events)
    .where(inArray(events.type, readableTypes(actor)));
  return or(isNull(webhookDeliveries.eventId), inArray(webhookDeliveries.eventId, readable));
}

/**
 * Sends one delivery again, or without an id all that have failed, with the same message id and a new run of retries.
 * Returns how many were queued.
 */
export function sendAgain(webhookId: number, id: number | undefined, actor: Actor): Promise<Result<number>> {
  return manageWebhook(webhookId, actor, async (tx, webhook) => {
    const isOne = id !== undefined;
    const nextAttemptAt = isOne ? frontOfQueue(webhookId) : sql`now()`;
    const queued = await tx
      .update(webhookDeliveries)
      .set({ status: 'pending', failures: 0, lease: null, nextAttemptAt })
      .where(and(matching({ webhookId, id, status: isOne ? undefined : 'failed' }), isReadableBy(tx, actor)))
      .returning({ id: webhookDeliveries.id });
    if (queued.length === 0) return isOne ? NO_DELIVERY : ok(0);
    const summary = `Sent ${plural(queued.length, 'event')} again to ${receiverName(webhook)}`;
    await logChange(tx, actor, 'webhooks', summary);
    return ok(queued.length);
  });
}

/**
 * Erases what was sent and answered about the `events` that match. A delivery that is sent after this describes its
 * subject as it is then.
 */
export async function eraseDeliveries(tx: Database, which: SQL): Promise<void> {
  await tx.execute(sql`with erased as (
      update webhook_deliveries set body = null, lease = null
      where event_id in (select id from events where ${which}) returning id)
    update webhook_attempts set detail = '' where delivery_id in (select id from erased)`);
}
