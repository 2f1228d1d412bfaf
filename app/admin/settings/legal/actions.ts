'use server';

import { refresh } from 'next/cache';
import { handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { legalForm } from '@/domain/legal/forms';
import { saveLegal } from '@/services/legal/save-legal';

export async function saveLegalAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('settings:write');
  refresh();
  return handleForm(form, legalForm, (settings) => saveLegal(settings, user), 'Saved.');
}
