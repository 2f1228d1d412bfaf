'use server';

import { redirect } from 'next/navigation';
import { textField, type FormState } from '@/components/ui/form-state';
import { addToBasket } from '@/db/repositories/basket/edit-basket';
import { readQuantity } from '@/domain/basket/edit-form';
import { newLine } from '@/domain/basket/requests';
import { parse } from '@/domain/parse';
import { readOptionsForm } from '@/services/uploads/read-options-form';
import { returnOptions } from '../../options-form';
import { rememberShopper } from '../../shopper';

export async function addToBasketAction(_previous: FormState, form: FormData): Promise<FormState> {
  const shopper = await rememberShopper();
  const options = await readOptionsForm(shopper, form);
  if (options.problem || form.get('intent') === 'preview')
    return returnOptions(form, options, options.problem);

  const line = parse(newLine, {
    product: textField(form, 'product'),
    quantity: readQuantity(form.get('quantity')),
    options: options.fields,
  });
  const result = line.ok ? await addToBasket(shopper, line.value) : line;
  if (!result.ok) return returnOptions(form, options, result.problem);
  redirect('/basket');
}
