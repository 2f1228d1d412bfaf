'use server';

import { redirect } from 'next/navigation';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { retryFailedMail } from '@/db/repositories/mail/outbox';

export async function retryAllMailAction(): Promise<FormState> {
  await requirePermission('outbox:write');
  await retryFailedMail();
  redirect('/admin/outbox');
}
