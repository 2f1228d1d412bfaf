'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { setStockCount } from '@/db/repositories/catalogue/stock-counts';
import { readId } from '@/domain/shared/ids';
import { limits } from '@/domain/shared/limits';
import { typedCount } from '@/domain/shared/typed-numbers';

const countForm = z.object({
  stock: typedCount(0, limits.stock).pipe(z.number('Enter how many there are.')),
});

export async function setStockAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('stock:write');
  refresh();
  return handleForm(
    form,
    countForm,
    ({ stock }) => setStockCount(user, readId(form.get('id')), stock),
    'Saved.',
  );
}
