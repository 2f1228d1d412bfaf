'use server';

import { inWords } from '@/app/form-action';
import { redirect } from '@/app/redirect';
import { formFields, type FormState } from '@/components/ui/form-state';
import { reorder } from '@/db/repositories/orders/reorder';
import { reorderRequest } from '@/domain/basket/requests';
import { orBusy } from '@/domain/shared/busy';
import { parse } from '@/domain/shared/parse';
import { readPicksForm } from '@/services/uploads/read-picks-form';
import { returnOptions } from '../../options-form';
import { rememberShopper } from '../../shopper';

export async function reorderAction(_previous: FormState, form: FormData): Promise<FormState> {
  const request = parse(reorderRequest, formFields(form));
  if (!request.ok) return { problem: await inWords(request.problem) };

  const shopper = await rememberShopper();
  const { picks, problem, ...files } = await readPicksForm(shopper, form);
  if (problem) return returnOptions(form, files, problem);

  const result = await orBusy(reorder(shopper, { ...request.value, picks }));
  if (!result.ok) return returnOptions(form, files, result.problem);
  redirect('/basket');
}
