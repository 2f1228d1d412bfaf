'use server';

import { refresh } from 'next/cache';
import { redirect } from '@/app/redirect';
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
import { message } from '@/domain/shared/phrase';
import type { Failure, Result } from '@/domain/shared/result';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { formAnswer, handleForm, inWords } from '../../form-action';
import { basketToken, currentShopper } from '../../shopper';
import { requireUser } from '../../viewer';
import { handleEdit } from '../basket/handle-edit';

/** The user, and the saved order that a form names. Each repository function checks that it is theirs. */
async function userAndSavedOrder(form: FormData): Promise<[userId: number, id: number]> {
  return [(await requireUser('/saved-orders')).id, readId(form.get('id'))];
}

function redirectToSaved(saved: Result<number>): Failure {
  return saved.ok ? redirect(`/saved-orders/${saved.value}`) : saved;
}

export async function saveBasketAction(_previous: FormState, form: FormData): Promise<FormState> {
  const shopper = { userId: (await requireUser('/basket')).id, basketToken: await basketToken() };
  return handleForm(form, savedOrderName, async ({ name }) =>
    redirectToSaved(await saveBasketAs(shopper, name)),
  );
}

export async function editSavedOrderAction(_previous: FormState, form: FormData): Promise<FormState> {
  const [userId, id] = await userAndSavedOrder(form);
  return handleEdit(await currentShopper(), form, (edit) =>
    editSavedOrder(userId, id, edit, currentAudience().language),
  );
}

export async function renameAction(_previous: FormState, form: FormData): Promise<FormState> {
  const [userId, id] = await userAndSavedOrder(form);
  refresh();
  return handleForm(form, savedOrderName, ({ name }) => renameSavedOrder(userId, id, name));
}

export async function duplicateAction(_previous: FormState, form: FormData): Promise<FormState> {
  const [userId, id] = await userAndSavedOrder(form);
  const { problem } = redirectToSaved(await duplicateSavedOrder(userId, id));
  return { problem: await inWords(problem) };
}

export async function shareAction(_previous: FormState, form: FormData): Promise<FormState> {
  const [userId, id] = await userAndSavedOrder(form);
  const result = await setSharing(userId, id, form.get('shared') === 'true');
  refresh();
  return result.ok ? {} : { problem: await inWords(result.problem) };
}

export async function shareWithColleaguesAction(_previous: FormState, form: FormData): Promise<FormState> {
  const [userId, id] = await userAndSavedOrder(form);
  const result = await shareWithOrganisation(userId, id, readId(form.get('organisationId')));
  refresh();
  return formAnswer(form, result, message('savedOrders.sharingSaved'));
}

export async function deleteAction(_previous: FormState, form: FormData): Promise<FormState> {
  const [userId, id] = await userAndSavedOrder(form);
  await deleteSavedOrder(userId, id);
  redirect('/saved-orders');
}
