'use server';

import { refresh } from 'next/cache';
import { echo, type FormState } from '@/components/ui/form-state';
import { editBasket } from '@/db/repositories/basket/edit-basket';
import { readEditForm } from '@/domain/basket/edit-form';
import { fail } from '@/domain/result';
import { readOptionsForm } from '@/services/uploads/read-options-form';
import { returnOptions } from '../../options-form';
import { rememberShopper } from '../../shopper';

export async function editBasketAction(_previous: FormState, form: FormData): Promise<FormState> {
  const shopper = await rememberShopper();
  const options = await readOptionsForm(shopper, form);
  if (options.problem) return returnOptions(form, options, options.problem);

  const edit = readEditForm(form, options.fields);
  const result = edit
    ? await editBasket(shopper, edit)
    : fail('invalid', 'That is not something a basket can do.');
  refresh();
  return result.ok
    ? { notices: result.value.notices, sent: echo(form) }
    : returnOptions(form, options, result.problem);
}
