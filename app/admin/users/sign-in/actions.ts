'use server';

import { refresh } from 'next/cache';
import { formAnswer, handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import { textField, type FormState } from '@/components/ui/form-state';
import { requireSecondFactor, resetSecondFactor } from '@/db/repositories/accounts/second-factor-policy';
import { deleteProvider } from '@/db/repositories/accounts/sign-in-providers';
import { EVERYTHING } from '@/domain/access/permissions';
import { providerForm } from '@/domain/accounts/sign-in-provider';
import { readId } from '@/domain/shared/ids';
import { saveProvider } from '@/services/accounts/save-provider';

// These need every permission. Whoever chooses a provider, or removes a second factor, could get into anyone's account.

export async function requireSecondFactorAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission(EVERYTHING);
  refresh();
  return formAnswer(form, await requireSecondFactor(user, form.has('required')), 'Saved.');
}

export async function resetSecondFactorAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission(EVERYTHING);
  refresh();
  return formAnswer(form, await resetSecondFactor(user, readId(form.get('id'))));
}

export async function saveProviderAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission(EVERYTHING);
  refresh();
  const notice =
    'Saved. Try it in a private window, since only signing in can check the client ID and secret.';
  return handleForm(form, providerForm, (input) => saveProvider(input, user), notice);
}

export async function removeProviderAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission(EVERYTHING);
  refresh();
  await deleteProvider(textField(form, 'key'), user);
  return { notices: [] };
}
