import { dispatchAllEvents } from '@/db/repositories/integrations/delivery-queue';
import { insertWebhook, updateWebhook } from '@/db/repositories/integrations/webhooks';
import type { Actor } from '@/domain/access/actor';
import { refuseUnreadable, type NewWebhook, type WebhookChanges } from '@/domain/integrations/webhook';
import { ok, type Failure, type Result } from '@/domain/shared/result';
import { newWebhookSecret } from '@/infrastructure/http/standard-webhooks';
import { seal } from '@/infrastructure/seal';
import { refusePrivateUrl } from './post-webhook';

async function refuse({ url, events = [] }: WebhookChanges, actor: Actor): Promise<Failure | undefined> {
  return refuseUnreadable(actor, events) ?? (url ? refusePrivateUrl(url) : undefined);
}

/** Returns the webhook's secret, which is never shown again. */
export async function addWebhook(
  webhook: NewWebhook,
  actor: Actor,
): Promise<Result<{ id: number; secret: string }>> {
  const refusal = await refuse(webhook, actor);
  if (refusal) return refusal;
  await dispatchAllEvents();
  const secret = newWebhookSecret();
  const added = await insertWebhook({ ...webhook, sealedSecret: seal(secret) }, actor);
  return added.ok ? ok({ id: added.value, secret }) : added;
}

export async function changeWebhook(
  id: number,
  changes: WebhookChanges,
  actor: Actor,
): Promise<Result<undefined>> {
  const refusal = await refuse(changes, actor);
  if (refusal) return refusal;
  if (changes.events) await dispatchAllEvents();
  return updateWebhook(id, changes, actor);
}

/** Every attempt from now on is signed with the secret that this returns. */
export async function replaceWebhookSecret(id: number, actor: Actor): Promise<Result<string>> {
  const secret = newWebhookSecret();
  const saved = await updateWebhook(id, { sealedSecret: seal(secret) }, actor);
  return saved.ok ? ok(secret) : saved;
}
