'use server';

import { redirect } from 'next/navigation';
import { formAnswer } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { readId } from '@/domain/shared/ids';
import { erasePersonalData } from '@/services/privacy/personal-data';

export async function erasePersonAction(_previous: FormState, form: FormData): Promise<FormState> {
  await requirePermission('privacy:write');
  const erased = await erasePersonalData(readId(form.get('id')));
  return erased.ok ? redirect('/admin/customers') : formAnswer(form, erased);
}
