'use server';

import { refresh } from 'next/cache';
import { formAnswer, handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { deleteDepartment, saveDepartment } from '@/db/repositories/help-desk/departments';
import { departmentFields } from '@/domain/help-desk/ticket';
import { readId } from '@/domain/shared/ids';
import { ok } from '@/domain/shared/result';

export async function saveDepartmentAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('settings:write');
  const id = readId(form.get('id'));
  refresh();
  if (form.has('delete')) return formAnswer(form, ok(await deleteDepartment(id, user)));
  return handleForm(form, departmentFields, (fields) => saveDepartment(fields, id, user), 'Saved.');
}
