'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { formAnswer } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { queueTest, sendAgain } from '@/db/repositories/integrations/deliveries';
import { deleteWebhook } from '@/db/repositories/integrations/webhooks';
import { adminWebhookUrl, newWebhook, type NewWebhook } from '@/domain/integrations/webhook';
import { orBusy } from '@/domain/shared/busy';
import { readId } from '@/domain/shared/ids';
import { parse } from '@/domain/shared/parse';
import type { Result } from '@/domain/shared/result';
import { addWebhook, changeWebhook, replaceWebhookSecret } from '@/services/integrations/save-webhook';

const COPY_SECRET = 'Copy the secret now, and give it to the receiver. It will not be shown again.';

function readWebhook(form: FormData): Result<NewWebhook> {
  return parse(newWebhook, {
    url: form.get('url'),
    description: form.get('description') ?? '',
    events: form.getAll('events'),
  });
}

export async function addWebhookAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('webhooks:write');
  refresh();
  const input = readWebhook(form);
  const added = input.ok ? await orBusy(addWebhook(input.value, user)) : input;
  return added.ok ? { notices: [COPY_SECRET], shownOnce: added.value.secret } : formAnswer(form, added);
}

export async function changeWebhookAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('webhooks:write');
  refresh();
  const input = readWebhook(form);
  const saved = input.ok ? await orBusy(changeWebhook(readId(form.get('id')), input.value, user)) : input;
  return formAnswer(form, saved, 'Saved.');
}

export async function pauseWebhookAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('webhooks:write');
  refresh();
  const paused = form.get('paused') === 'true';
  return formAnswer(form, await orBusy(changeWebhook(readId(form.get('id')), { paused }, user)));
}

export async function replaceSecretAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('webhooks:write');
  const made = await orBusy(replaceWebhookSecret(readId(form.get('id')), user));
  return made.ok ? { notices: [COPY_SECRET], shownOnce: made.value } : formAnswer(form, made);
}

export async function deleteWebhookAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('webhooks:write');
  const deleted = await orBusy(deleteWebhook(readId(form.get('id')), user));
  return deleted.ok ? redirect('/admin/webhooks') : formAnswer(form, deleted);
}

export async function sendTestAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('webhooks:write');
  const id = readId(form.get('id'));
  const queued = await orBusy(queueTest(id, user));
  return queued.ok ? redirect(adminWebhookUrl(id, queued.value)) : formAnswer(form, queued);
}

export async function sendAgainAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('webhooks:write');
  refresh();
  const deliveryId = form.has('deliveryId') ? readId(form.get('deliveryId')) : undefined;
  return formAnswer(form, await orBusy(sendAgain(readId(form.get('id')), deliveryId, user)));
}
