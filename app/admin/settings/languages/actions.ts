'use server';

import { refresh } from 'next/cache';
import { handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { languageStepForm, newLanguageForm } from '@/domain/languages/edit-languages';
import { saveLanguageEdit } from '@/services/languages/save-languages';

export async function addLanguageAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('settings:write');
  refresh();
  return handleForm(form, newLanguageForm, (edit) => saveLanguageEdit(edit, user), 'Saved.');
}

export async function editLanguageAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('settings:write');
  refresh();
  return handleForm(form, languageStepForm, (edit) => saveLanguageEdit(edit, user));
}
