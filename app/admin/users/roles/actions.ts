'use server';

import { refresh } from 'next/cache';
import { formAnswer, handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import { textField, type FormState } from '@/components/ui/form-state';
import { deleteRole, saveRole } from '@/db/repositories/accounts/roles';
import { permissionsForm } from '@/domain/access/forms';
import { slugify } from '@/domain/shared/paths';

export async function saveRoleAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('users:write');
  const key = slugify(textField(form, 'key'));
  refresh();
  if (form.has('delete')) return formAnswer(form, await deleteRole(user, key));
  return handleForm(form, permissionsForm, (fields) => saveRole(user, fields, key), 'Saved.');
}
