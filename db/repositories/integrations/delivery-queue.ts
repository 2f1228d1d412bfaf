import { and, eq, sql, type SQL } from 'drizzle-orm';
import type { PublishedType, ShopEvent } from '@/domain/events/event';
import {
  ATTEMPT_SECONDS,
  DELIVERY_DAYS,
  retryWait,
  type AttemptOutcome,
} from '@/domain/integrations/delivery';
import { db, list, only, query } from '../../client';
import { webhookAttempts, webhookDeliveries } from '../../schema/webhooks';
import { transaction } from '../../transaction';

// Deliveries have a queue of their own, because the job queue cannot limit how many jobs run at once for each receiver,
// and keeps a killed process's jobs for many minutes.

const DISPATCH_BATCH = 2_000;

/** An attempt that has not reported by then is taken for lost, and is made again. */
const LEASE_SECONDS = 2 * ATTEMPT_SECONDS;

export type PublishedEvent = ShopEvent & { type: PublishedType };

/** A delivery that this process has taken, for one attempt. */
export interface ClaimedDelivery {
  id: number;
  lease: string;
  messageId: string;
  webhookId: number;
  url: string | null;
  sealedSecret: string | null;
  handler: string | null;
  body: string | null;
  failures: number;
  /** Null for a test. */
  event: PublishedEvent | null;
  occurredAt: string;
}

/** Queues a delivery of each new event for each webhook that wants it. Returns whether there may be more events. */
export async function dispatchEvents(): Promise<boolean> {
  const rows = await query<{ count: number }>(
    db(),
    sql`with batch as (
        update events set is_dispatched = true
        where id = any(array(
          select id from events where not is_dispatched order by id limit ${sql.raw(String(DISPATCH_BATCH))}
          for no key update skip locked))
        returning id, type
      ), subscribed as (
        select id, events from webhooks where exists (select from batch) for key share
      ), queued as (
        insert into webhook_deliveries (webhook_id, event_id)
        select subscribed.id, batch.id from batch join subscribed on batch.type = any(subscribed.events) order by batch.id
      )
      select count(*)::int as count from batch`,
  );
  return only(rows).count === DISPATCH_BATCH;
}

/** Call it before a webhook subscribes to anything, so that it is not sent what happened earlier. */
export async function dispatchAllEvents(): Promise<void> {
  while (await dispatchEvents());
}

interface Capacity {
  /** How many attempts one webhook may have under way. */
  atOnce: number;
  /** The webhook of each attempt that is under way. */
  busyIds: number[];
  /** The codes of the handlers that this process has. */
  handlers: string[];
}

/** Takes the deliveries that are due, oldest first, as far as each webhook has room. */
export function claimDeliveries({ atOnce, busyIds, handlers }: Capacity): Promise<ClaimedDelivery[]> {
  return query(
    db(),
    sql`with claimed as (
        update webhook_deliveries set lease = gen_random_uuid(), next_attempt_at = now() + make_interval(secs => ${LEASE_SECONDS})
        where id = any(array(
          select due.id from webhooks, lateral (
            select id from webhook_deliveries where webhook_id = webhooks.id and next_attempt_at <= now()
            order by next_attempt_at, id
            limit ${atOnce} - cardinality(array_positions(${list(busyIds, 'int')}, webhooks.id))
            for no key update skip locked) due
          where not paused and (handler is null or handler = any(${list(handlers, 'text')}))))
        returning *
      )
      select claimed.id, lease, message_id as "messageId", webhook_id as "webhookId", url, sealed_secret as "sealedSecret",
        handler, body, failures, to_json(coalesce(occurred_at, claimed.created_at)) as "occurredAt",
        case when event_id is not null then json_strip_nulls(json_build_object(
          'type', type, 'orderId', order_id, 'productId', product_id, 'variantId', variant_id, 'customerId', customer_id,
          'ticketId', ticket_id, 'partId', part_id)) end as event
      from claimed join webhooks on webhooks.id = webhook_id left join events on events.id = event_id
      order by claimed.id`,
  );
}

/** False once the delivery has been deleted, erased, queued again or taken by another attempt. */
function isStillHeld({ id, lease }: ClaimedDelivery): SQL | undefined {
  return and(eq(webhookDeliveries.id, id), eq(webhookDeliveries.lease, lease));
}

/** Returns false if the delivery is no longer this attempt's to send. */
export async function saveBody(delivery: ClaimedDelivery, body: string): Promise<boolean> {
  const saved = await db()
    .update(webhookDeliveries)
    .set({ body })
    .where(isStillHeld(delivery))
    .returning({ id: webhookDeliveries.id });
  return saved.length > 0;
}

/** Records an attempt, and after a failure schedules the next one or gives up. */
export function recordAttempt(
  delivery: ClaimedDelivery,
  attempt: AttemptOutcome & { milliseconds: number },
): Promise<void> {
  const failures = delivery.failures + (attempt.succeeded ? 0 : 1);
  const wait = attempt.succeeded ? undefined : retryWait(failures);
  const endStatus = attempt.succeeded ? 'delivered' : 'failed';
  return transaction(async (tx) => {
    const [held] = await tx
      .update(webhookDeliveries)
      .set({
        failures,
        lease: null,
        status: wait ? 'pending' : endStatus,
        nextAttemptAt: wait ? sql`now() + make_interval(secs => ${wait})` : null,
      })
      .where(isStillHeld(delivery))
      .returning({ id: webhookDeliveries.id });
    if (held) await tx.insert(webhookAttempts).values({ ...attempt, deliveryId: held.id });
  });
}

/** Gives a delivery back without counting an attempt, when the shop is stopping. */
export async function releaseDelivery(delivery: ClaimedDelivery): Promise<void> {
  await db()
    .update(webhookDeliveries)
    .set({ lease: null, nextAttemptAt: sql`now()` })
    .where(isStillHeld(delivery));
}

/** Deletes old deliveries, and then the events that nothing refers to any more. */
export async function pruneDeliveries(): Promise<void> {
  await db().execute(
    sql`delete from webhook_deliveries where created_at < now() - make_interval(days => ${DELIVERY_DAYS})`,
  );
  await db().execute(sql`delete from events where is_dispatched
    and not exists (select from webhook_deliveries where event_id = events.id)
    and not exists (select from timeline_entries where event_id = events.id)`);
}
