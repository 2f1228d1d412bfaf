'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { moderate } from '@/db/repositories/comments/moderation';
import { readId } from '@/domain/shared/ids';

export async function moderateAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('comments:write');
  refresh();
  return handleForm(
    form,
    z.object({ decision: z.enum(['approve', 'hide', 'delete']) }),
    ({ decision }) => moderate(form.getAll('id').map(readId), decision, user),
    'Done.',
  );
}
