'use server';

import { refresh } from 'next/cache';
import { currentShop } from '@/app/current-shop';
import { formAnswer, handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import { textField, type FormState } from '@/components/ui/form-state';
import { priceListForm } from '@/domain/price-lists/forms';
import { orBusy } from '@/domain/shared/busy';
import { key } from '@/domain/shared/field-schemas';
import { removePriceList } from '@/services/price-lists/remove-price-list';
import { savePriceList } from '@/services/price-lists/save-price-lists';

export async function savePriceListAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('settings:write');
  refresh();
  const existing = key.safeParse(form.get('key')).data;
  if (existing && form.has('delete')) return formAnswer(form, await orBusy(removePriceList(existing, user)));
  const schema = priceListForm(textField(form, 'currency'), (await currentShop()).currency);
  return handleForm(form, schema, (list) => savePriceList({ ...list, key: existing }, user), 'Saved.');
}
