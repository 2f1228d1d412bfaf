'use server';

import { refresh } from 'next/cache';
import { formAnswer } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import { fileFields, textField, type FormState } from '@/components/ui/form-state';
import { saveWordings } from '@/db/repositories/words/wordings';
import { orBusy } from '@/domain/shared/busy';
import { plural } from '@/domain/shared/plural';
import { fail, type Result } from '@/domain/shared/result';
import type { WordingPreview } from '@/domain/words/wordings';
import { importWords } from '@/services/words/import-words';
import { previewWording } from '@/services/words/preview-wording';

export async function saveWordingAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('words:write');
  const text = form.has('reset') ? '' : textField(form, 'text');
  const rewording = {
    language: textField(form, 'language'),
    texts: { [textField(form, 'key')]: text },
    mayLeaveOut: form.has('mayLeaveOut'),
  };
  const saved = await orBusy(saveWordings(rewording, user));
  if (!saved.ok) return formAnswer(form, fail(saved.problem.code, saved.problem.detail, 'text'));
  refresh();
  return { notices: [text.trim() ? 'Saved. The shop says it now.' : 'It is back to the built-in words.'] };
}

export async function previewWordingAction(
  language: string,
  key: string,
  text: string,
): Promise<Result<WordingPreview>> {
  await requirePermission('words:read');
  return previewWording(String(language), String(key), String(text));
}

export async function importWordsAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('words:write');
  const [file] = fileFields(form, 'file');
  if (!file) return formAnswer(form, fail('invalid', 'Choose a file that has something in it.'));
  const into = { language: textField(form, 'language'), mayLeaveOut: form.has('mayLeaveOut') };
  const imported = await orBusy(importWords(file, into, user));
  if (!imported.ok) return formAnswer(form, imported);
  refresh();
  const { changed, warnings } = imported.value;
  return {
    notices: [
      changed ? `Imported. ${plural(changed, 'message')} changed.` : 'The shop already says all of that.',
      ...warnings,
    ],
  };
}
