'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { currentShop } from '@/app/current-shop';
import { formAnswer, handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { deleteDiscount, saveDiscount } from '@/db/repositories/discounts/discounts';
import { discountForm } from '@/domain/discounts/forms';
import { readId } from '@/domain/shared/ids';

export async function saveDiscountAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('discounts:write');
  refresh();
  const id = readId(form.get('id'));
  const answer = form.has('delete')
    ? await formAnswer(form, await deleteDiscount(id, user))
    : await handleForm(form, discountForm((await currentShop()).currency), (discount) =>
        saveDiscount(discount, id, user),
      );
  return answer.problem ? answer : redirect('/admin/discounts');
}
