'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { updateUser } from '@/db/repositories/accounts/manage-users';
import { readId } from '@/domain/shared/ids';
import { typedLine } from '@/domain/shared/typed-text';

export async function saveUserAction(_previous: FormState, form: FormData): Promise<FormState> {
  const actor = await requirePermission('users:write');
  refresh();
  return handleForm(
    form,
    z.object({ role: typedLine('Choose a role.') }),
    ({ role }) =>
      updateUser(readId(form.get('id')), { role, groupIds: form.getAll('groupId').map(readId) }, actor),
    'Saved.',
  );
}
