import { z } from 'zod';
import {
  deleteWebhook,
  findWebhook,
  listWebhooks,
  lockWebhook,
  NO_WEBHOOK,
} from '@/db/repositories/integrations/webhooks';
import type { Database } from '@/db/transaction';
import { publishedTypes } from '@/domain/events/event';
import { newWebhook, webhookChanges, type Webhook } from '@/domain/integrations/webhook';
import { pick } from '@/domain/shared/pick';
import { ok, type Result } from '@/domain/shared/result';
import { addWebhook, changeWebhook, replaceWebhookSecret } from '@/services/integrations/save-webhook';
import { adminRoute } from '../../admin/admin-route';
import { instantText, pageOf, pageQuery, rowId, rowIdText, toPage } from '../../admin/pages';
import { jsonBody } from '../../bodies';

const tag = 'Webhooks';
const params = z.object({ id: rowIdText });

const webhook = z
  .object({
    id: rowId,
    url: z.string().nullable().describe('Null for a plug-in’s event handler'),
    handler: z.string().nullable().describe('The code of a plug-in’s event handler'),
    description: z.string(),
    events: z.array(z.enum(publishedTypes)),
    paused: z.boolean(),
    createdAt: instantText,
  })
  .meta({ id: 'Webhook' });

const secret = { secret: z.string().describe('For checking signatures. It is never shown again') };

type WebhookJson = z.input<typeof webhook>;

function toJson(found: Webhook): WebhookJson {
  const fields = pick(found, ['id', 'url', 'handler', 'description', 'events', 'paused']);
  return { ...fields, createdAt: found.createdAt.toISOString() };
}

async function read(id: number): Promise<Result<WebhookJson>> {
  const found = await findWebhook(id);
  return found ? ok(toJson(found)) : NO_WEBHOOK;
}

async function current({ params }: { params: { id: number } }, tx: Database): Promise<Result<WebhookJson>> {
  await lockWebhook(tx, params.id);
  return read(params.id);
}

export const webhookRoutes = [
  adminRoute({
    method: 'GET',
    path: '/webhooks',
    tag,
    summary: 'List the webhooks',
    scope: 'webhooks:read',
    query: pageQuery(rowId),
    answer: pageOf(webhook, 'WebhookPage'),
    async handle({ query: { cursor = 0, limit } }) {
      const rest = (await listWebhooks()).filter(({ id }) => id > cursor);
      return ok(toPage(rest.map(toJson), limit, ({ id }) => id));
    },
  }),
  adminRoute({
    method: 'POST',
    path: '/webhooks',
    tag,
    summary: 'Add a webhook',
    description: 'The key must also be allowed to read the area of each event, such as orders:read.',
    scope: 'webhooks:write',
    body: jsonBody(newWebhook.meta({ id: 'NewWebhook' })),
    answer: webhook.extend(secret).meta({ id: 'AddedWebhook' }),
    async handle({ caller, body }) {
      const added = await addWebhook(body, caller);
      if (!added.ok) return added;
      const found = await read(added.value.id);
      return found.ok ? ok({ ...found.value, ...added.value }) : found;
    },
  }),
  adminRoute({
    method: 'GET',
    path: '/webhooks/{id}',
    tag,
    summary: 'Read a webhook',
    scope: 'webhooks:read',
    params,
    answer: webhook,
    handle: ({ params }) => read(params.id),
  }),
  adminRoute({
    method: 'PATCH',
    path: '/webhooks/{id}',
    tag,
    summary: 'Change, pause or resume a webhook',
    scope: 'webhooks:write',
    params,
    body: jsonBody(webhookChanges.meta({ id: 'WebhookChanges' })),
    answer: webhook,
    current,
    async handle({ caller, params, body }) {
      const changed = await changeWebhook(params.id, body, caller);
      return changed.ok ? read(params.id) : changed;
    },
  }),
  adminRoute({
    method: 'DELETE',
    path: '/webhooks/{id}',
    tag,
    summary: 'Delete a webhook and its deliveries',
    scope: 'webhooks:write',
    params,
    answer: webhook,
    current,
    async handle({ caller, params }) {
      const found = await read(params.id);
      const deleted = await deleteWebhook(params.id, caller);
      return deleted.ok ? found : deleted;
    },
  }),
  adminRoute({
    method: 'POST',
    path: '/webhooks/{id}/secret',
    tag,
    summary: 'Replace a webhook’s secret',
    scope: 'webhooks:write',
    params,
    answer: z.object(secret).meta({ id: 'WebhookSecret' }),
    async handle({ caller, params }) {
      const made = await replaceWebhookSecret(params.id, caller);
      return made.ok ? ok({ secret: made.value }) : made;
    },
  }),
];
