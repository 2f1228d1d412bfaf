'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { formAnswer } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import { formFields, type FormState } from '@/components/ui/form-state';
import { orBusy } from '@/domain/shared/busy';
import { ticked } from '@/domain/shared/form-fields';
import { parse } from '@/domain/shared/parse';
import type { Result } from '@/domain/shared/result';
import { describeCounts, translationEdit, type TranslationCounts } from '@/domain/translations/edits';
import { translationWriters } from '@/domain/translations/sections';
import { editTranslations } from '@/services/translations/edit-translations';
import { importTranslations } from '@/services/translations/import-translations';

// The services check the permission for each section that is changed.

export async function saveTextsAction(sent: unknown): Promise<Result<TranslationCounts>> {
  const user = await requirePermission(translationWriters);
  const edits = parse(z.array(translationEdit).max(1_000), sent);
  if (!edits.ok) return edits;
  refresh();
  return orBusy(editTranslations(user, edits.value));
}

const sheetForm = z.object({ file: z.file('Choose a file.').min(1, 'Choose a file.'), previews: ticked });

export async function importSheetAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission(translationWriters);
  const input = parse(sheetForm, formFields(form));
  if (!input.ok) return formAnswer(form, input);
  const { file, previews } = input.value;
  refresh();
  const report = await orBusy(importTranslations(user, file, { previews }));
  if (!report.ok) return formAnswer(form, report);
  const counts = describeCounts(report.value);
  const summary = previews
    ? `The file is in order, and nothing has been saved yet. It would mean: ${counts}.`
    : `Imported: ${counts}.`;
  return formAnswer(form, report, [summary, ...report.value.warnings].join('\n'));
}
