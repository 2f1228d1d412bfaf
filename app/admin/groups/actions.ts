'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { deleteGroup, saveGroup } from '@/db/repositories/accounts/groups';
import { readId } from '@/domain/shared/ids';
import { typedLine } from '@/domain/shared/typed-text';

export async function saveGroupAction(_previous: FormState, form: FormData): Promise<FormState> {
  await requirePermission('users:write');
  const id = readId(form.get('id'));
  refresh();
  return handleForm(
    form,
    z.object({ name: typedLine('Give it a name.', 60) }),
    ({ name }) => (form.has('delete') ? deleteGroup(id) : saveGroup(name, id)),
    'Saved.',
  );
}
