'use server';

import { refresh } from 'next/cache';
import { formAnswer } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import { formFields, type FormState } from '@/components/ui/form-state';
import { createApiKey, revokeApiKey } from '@/db/repositories/integrations/api-keys';
import { permissionsForm } from '@/domain/access/forms';
import { readId } from '@/domain/shared/ids';
import { parse } from '@/domain/shared/parse';

export async function createKeyAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('keys:write');
  refresh();
  const input = parse(permissionsForm, formFields(form));
  const made = input.ok ? await createApiKey(input.value, user) : input;
  return made.ok
    ? { notices: ['Copy the key now. It will not be shown again.'], shownOnce: made.value.key }
    : formAnswer(form, made);
}

export async function revokeKeyAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('keys:write');
  refresh();
  return formAnswer(form, await revokeApiKey(readId(form.get('id')), user));
}
