'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import type { FormState } from '@/components/ui/form-state';
import {
  deleteSavedOrder,
  duplicateSavedOrder,
  editSavedOrder,
  renameSavedOrder,
  saveBasketAs,
  setSharing,
  shareWithOrganisation,
} from '@/db/repositories/saved-orders/manage-saved-orders';
import { savedOrderName } from '@/domain/basket/requests';
import { readId } from '@/domain/shared/ids';
import type { Failure, Result } from '@/domain/shared/result';
import { formAnswer, handleForm } from '../../form-action';
import { basketToken, currentShopper } from '../../shopper';
import { requireUser } from '../../viewer';
import { handleEdit } from '../basket/handle-edit';

/** The user, and the saved order that a form names. Each repository function checks that it is theirs. */
async function target(form: FormData): Promise<[userId: number, id: number]> {
  return [(await requireUser('/saved-orders')).id, readId(form.get('id'))];
}

function open(saved: Result<number>): Failure {
  return saved.ok ? redirect(`/saved-orders/${saved.value}`) : saved;
}

export async function saveBasketAction(_previous: FormState, form: FormData): Promise<FormState> {
  const shopper = { userId: (await requireUser('/basket')).id, basketToken: await basketToken() };
  return handleForm(form, savedOrderName, async ({ name }) => open(await saveBasketAs(shopper, name)));
}

export async function editSavedOrderAction(_previous: FormState, form: FormData): Promise<FormState> {
  const saved = await target(form);
  return handleEdit(await currentShopper(), form, (edit) => editSavedOrder(...saved, edit));
}

export async function renameAction(_previous: FormState, form: FormData): Promise<FormState> {
  const saved = await target(form);
  refresh();
  return handleForm(form, savedOrderName, ({ name }) => renameSavedOrder(...saved, name));
}

export async function duplicateAction(_previous: FormState, form: FormData): Promise<FormState> {
  return { problem: open(await duplicateSavedOrder(...(await target(form)))).problem };
}

export async function shareAction(_previous: FormState, form: FormData): Promise<FormState> {
  const result = await setSharing(...(await target(form)), form.get('shared') === 'true');
  refresh();
  return result.ok ? {} : { problem: result.problem };
}

export async function shareWithColleaguesAction(_previous: FormState, form: FormData): Promise<FormState> {
  const result = await shareWithOrganisation(...(await target(form)), readId(form.get('organisationId')));
  refresh();
  return formAnswer(form, result, 'Saved.');
}

export async function deleteAction(_previous: FormState, form: FormData): Promise<FormState> {
  await deleteSavedOrder(...(await target(form)));
  redirect('/saved-orders');
}
