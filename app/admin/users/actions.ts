'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { handleForm } from '@/app/form-action';
import { requireRole } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { updateUser } from '@/db/repositories/accounts/manage-users';
import { roles } from '@/domain/accounts/user';
import { readId } from '@/domain/shared/ids';

export async function saveUserAction(_previous: FormState, form: FormData): Promise<FormState> {
  await requireRole('administrator');
  refresh();
  return handleForm(
    form,
    z.object({ role: z.enum(roles) }),
    ({ role }) => updateUser(readId(form.get('id')), { role, groupIds: form.getAll('groupId').map(readId) }),
    'Saved.',
  );
}
