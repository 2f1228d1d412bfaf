'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { restartRun } from '@/db/repositories/imports/runs';
import { isIgnoreKey } from '@/domain/imports/column-map';
import { storableText } from '@/domain/shared/field-schemas';

const byColumn = z.record(z.string(), storableText.max(600)).default({});

/** The form sends each column's heading and chosen field under the column's position. */
const mappingForm = z.object({ id: z.uuid(), heading: byColumn, field: byColumn }).refine(({ field }) => {
  const chosen = Object.values(field).filter((name) => name && !isIgnoreKey(name));
  return new Set(chosen).size === chosen.length;
}, 'Two columns cannot be the same thing.');

export async function checkAgainAction(_previous: FormState, form: FormData): Promise<FormState> {
  await requirePermission('imports:write');
  refresh();
  return handleForm(form, mappingForm, ({ id, heading, field }) => {
    const map = Object.fromEntries(
      Object.entries(field).flatMap(([position, name]) => (name ? [[name, heading[position] ?? '']] : [])),
    );
    return restartRun(id, { state: 'checking', ...(Object.keys(field).length > 0 && { map }) });
  });
}

export async function importAction(_previous: FormState, form: FormData): Promise<FormState> {
  await requirePermission('imports:write');
  refresh();
  const request = z.object({ id: z.uuid(), fetchImages: z.stringbool().default(false) });
  return handleForm(form, request, ({ id, fetchImages }) =>
    restartRun(id, { state: 'importing', fetchImages }),
  );
}
