import { and, eq, inArray, isNotNull, notInArray, sql, type SQL } from 'drizzle-orm';
import type { Actor } from '@/domain/access/actor';
import type { EventHandler } from '@/domain/events/handler';
import {
  MAX_WEBHOOKS,
  receiverName,
  refuseUnreadable,
  type NewWebhook,
  type Webhook,
  type WebhookChanges,
} from '@/domain/integrations/webhook';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import { db, only, type Database } from '../../client';
import { events } from '../../schema/events';
import { webhookDeliveries, webhooks } from '../../schema/webhooks';
import { transact, transaction } from '../../transaction';
import { logChange } from '../access/authors';

export const NO_WEBHOOK = fail('not-found', 'There is no such webhook.');

const BELONGS_TO_PLUGIN = fail(
  'conflict',
  'This belongs to a plug-in, so it can only be paused and resumed.',
);

type WebhookRow = typeof webhooks.$inferSelect;

const deliveryCounts = sql<Webhook['deliveries']>`(
  select json_build_object(
    'pending', count(*) filter (where status = 'pending'),
    'retrying', count(*) filter (where status = 'pending' and failures > 0),
    'failed', count(*) filter (where status = 'failed'))
  from webhook_deliveries where webhook_id = webhooks.id)`;

function selectWebhooks(where?: SQL): Promise<Webhook[]> {
  const { id, url, handler, description, events, paused, createdAt } = webhooks;
  return db()
    .select({ id, url, handler, description, events, paused, createdAt, deliveries: deliveryCounts })
    .from(webhooks)
    .where(where)
    .orderBy(id);
}

export function listWebhooks(): Promise<Webhook[]> {
  return selectWebhooks();
}

export async function findWebhook(id: number): Promise<Webhook | undefined> {
  return (await selectWebhooks(eq(webhooks.id, id)))[0];
}

export function insertWebhook(
  webhook: NewWebhook & { sealedSecret: string },
  actor: Actor,
): Promise<Result<number>> {
  return transact(async (tx) => {
    if ((await tx.$count(webhooks, isNotNull(webhooks.url))) >= MAX_WEBHOOKS)
      return fail('conflict', `A shop can have at most ${MAX_WEBHOOKS} webhooks. Delete one first.`);
    const added = only(await tx.insert(webhooks).values(webhook).returning());
    await logChange(tx, actor, 'webhooks', `Added a webhook to ${receiverName(added)}`);
    return ok(added.id);
  });
}

export async function lockWebhook(tx: Database, id: number): Promise<WebhookRow | undefined> {
  return (await tx.select().from(webhooks).where(eq(webhooks.id, id)).for('no key update'))[0];
}

/** Locks a webhook and acts on it, if the actor may read everything that it carries. */
export function manageWebhook<T>(
  id: number,
  actor: Actor,
  act: (tx: Database, webhook: WebhookRow) => Promise<Result<T>>,
): Promise<Result<T>> {
  return transact(async (tx) => {
    const webhook = await lockWebhook(tx, id);
    return webhook ? (refuseUnreadable(actor, webhook.events) ?? act(tx, webhook)) : NO_WEBHOOK;
  });
}

/** Whoever may manage the webhook from now on could otherwise redirect deliveries that they may not read. */
async function dropUnsubscribed(tx: Database, webhook: WebhookRow): Promise<void> {
  const unsubscribed = tx
    .select({ id: events.id })
    .from(events)
    .where(notInArray(events.type, webhook.events));
  const { webhookId, status, eventId } = webhookDeliveries;
  await tx
    .delete(webhookDeliveries)
    .where(and(eq(webhookId, webhook.id), eq(status, 'pending'), inArray(eventId, unsubscribed)));
}

function describeChange(before: WebhookRow, after: WebhookRow): string {
  const name = `the webhook to ${receiverName(before)}`;
  if (after.url !== before.url) return `Pointed ${name} at a new address on ${receiverName(after)}`;
  if (after.sealedSecret !== before.sealedSecret) return `Replaced the secret of ${name}`;
  if (after.paused !== before.paused) return `${after.paused ? 'Paused' : 'Resumed'} ${name}`;
  return `Changed ${name}`;
}

export function updateWebhook(
  id: number,
  changes: WebhookChanges & { sealedSecret?: string },
  actor: Actor,
): Promise<Result<undefined>> {
  return manageWebhook(id, actor, async (tx, before) => {
    const changed = Object.entries(changes).flatMap(([name, value]) => (value === undefined ? [] : name));
    if (changed.length === 0) return ok(undefined);
    if (before.handler && changed.some((name) => name !== 'paused')) return BELONGS_TO_PLUGIN;
    const after = only(await tx.update(webhooks).set(changes).where(eq(webhooks.id, id)).returning());
    if (changes.url || changes.events) await dropUnsubscribed(tx, after);
    await logChange(tx, actor, 'webhooks', describeChange(before, after));
    return ok(undefined);
  });
}

function refuseInstalled({ handler, events }: WebhookRow): Failure | undefined {
  return handler && events.length > 0 ? BELONGS_TO_PLUGIN : undefined;
}

/** Its deliveries go with it, including those that are waiting. */
export function deleteWebhook(id: number, actor: Actor): Promise<Result<undefined>> {
  return manageWebhook(id, actor, async (tx, webhook) => {
    const refusal = refuseInstalled(webhook);
    if (refusal) return refusal;
    await tx.delete(webhooks).where(eq(webhooks.id, id));
    await logChange(tx, actor, 'webhooks', `Deleted the webhook to ${receiverName(webhook)}`);
    return ok(undefined);
  });
}

/** Subscribes these handlers and no others. One that has gone keeps its deliveries, in case it comes back. */
export function subscribeHandlers(handlers: EventHandler[]): Promise<void> {
  return transaction(async (tx) => {
    await tx.update(webhooks).set({ events: [] }).where(isNotNull(webhooks.handler));
    for (const { code, events } of handlers)
      await tx
        .insert(webhooks)
        .values({ handler: code, events: [...events] })
        .onConflictDoUpdate({ target: webhooks.handler, set: { events: [...events] } });
  });
}
