'use server';

import { refresh } from 'next/cache';
import { notFound, redirect } from 'next/navigation';
import { handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import { textField, type FormState } from '@/components/ui/form-state';
import { firstRunForm, mayDoFirstRun } from '@/domain/settings/first-run';
import { finishFirstRun } from '@/services/settings/finish-first-run';

export async function firstRunAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('settings:write');
  if (!mayDoFirstRun(user)) notFound();
  return handleForm(form, firstRunForm(textField(form, 'currency')), async (answers) => {
    const saved = await finishFirstRun(answers, user);
    if (!saved.ok) return saved;
    // The menu has the shop's name.
    refresh();
    redirect('/admin/settings');
  });
}
