'use server';

import { redirect } from 'next/navigation';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { discardMail, retryFailedMail } from '@/db/repositories/mail/outbox';
import { readId } from '@/domain/shared/ids';

export async function discardMailAction(_previous: FormState, form: FormData): Promise<FormState> {
  await requirePermission('outbox:write');
  await discardMail(readId(form.get('id')));
  redirect('/admin/outbox');
}

export async function retryMailAction(_previous: FormState, form: FormData): Promise<FormState> {
  await requirePermission('outbox:write');
  await retryFailedMail(readId(form.get('id')));
  redirect('/admin/outbox');
}
