'use server';

import type { FormState } from '@/components/ui/form-state';
import { editBasket } from '@/db/repositories/basket/edit-basket';
import { rememberShopper } from '../../shopper';
import { handleEdit } from './handle-edit';

export async function editBasketAction(_previous: FormState, form: FormData): Promise<FormState> {
  const shopper = await rememberShopper();
  return handleEdit(shopper, form, (edit) => editBasket(shopper, edit));
}
