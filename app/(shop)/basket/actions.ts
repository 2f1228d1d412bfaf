'use server';

import { refresh } from 'next/cache';
import type { FormState } from '@/components/ui/form-state';
import { editBasket } from '@/db/repositories/basket/edit-basket';
import { setBasketCode } from '@/db/repositories/basket/set-code';
import { codeRequest } from '@/domain/discounts/forms';
import { orBusy } from '@/domain/shared/busy';
import { tryCode } from '@/services/discounts/try-code';
import { formAnswer, handleForm } from '../../form-action';
import { rememberShopper } from '../../shopper';
import { clientIp } from '../../viewer';
import { handleEdit } from './handle-edit';

export async function editBasketAction(_previous: FormState, form: FormData): Promise<FormState> {
  const shopper = await rememberShopper();
  return handleEdit(shopper, form, (edit) => editBasket(shopper, edit));
}

export async function setCodeAction(_previous: FormState, form: FormData): Promise<FormState> {
  const shopper = await rememberShopper();
  refresh();
  if (form.has('remove')) return formAnswer(form, await orBusy(setBasketCode(shopper)));
  return handleForm(form, codeRequest, async ({ code }) => tryCode(shopper, code, await clientIp()));
}
