'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { readId } from '@/domain/shared/ids';
import { typedLine } from '@/domain/shared/typed-text';
import { decideQuestion } from '@/services/imports/legacy/decide-question';

const decisionForm = z.object({
  id: z.string().transform(readId),
  answer: typedLine().default(''),
  typed: typedLine().default(''),
});

export async function decideAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('orders:write');
  refresh();
  return handleForm(form, decisionForm, ({ id, answer, typed }) =>
    decideQuestion(id, form.has('retire') ? undefined : typed || answer, user.id),
  );
}
