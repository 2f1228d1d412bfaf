'use server';

import { refresh } from 'next/cache';
import { formAnswer, handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { saveShop } from '@/db/repositories/settings/settings';
import { bankTransferForm, daysToPayForm, stripeForm } from '@/domain/payments/forms';
import { ok } from '@/domain/shared/result';
import { connectStripe, disconnectStripe, saveBankTransfer } from '@/services/payments/settings';
import { handlePluginForm } from '../plugin-form';

export async function saveStripeAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('settings:write');
  refresh();
  if (form.has('delete')) return formAnswer(form, await disconnectStripe(user));
  return handleForm(form, stripeForm, (keys) => connectStripe(keys, user), 'Stripe accepted the key.');
}

export async function saveBankTransferAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('settings:write');
  refresh();
  return handleForm(form, bankTransferForm, (settings) => saveBankTransfer(settings, user), 'Saved.');
}

export async function saveDaysToPayAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('settings:write');
  refresh();
  return handleForm(form, daysToPayForm, async (changes) => ok(await saveShop(changes, user)), 'Saved.');
}

export async function endTestCardAction(): Promise<FormState> {
  const user = await requirePermission('settings:write');
  refresh();
  await saveShop({ testCard: false }, user);
  return {};
}

export async function savePaymentPluginAction(_previous: FormState, form: FormData): Promise<FormState> {
  return handlePluginForm('payment', form, await requirePermission('settings:write'));
}
