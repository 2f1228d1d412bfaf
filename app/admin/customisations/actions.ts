'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { z } from 'zod';
import { handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { findLibraryType } from '@/db/repositories/customisations/library';
import type { Impact } from '@/domain/catalogue/catalogue-changes';
import { libraryEdit, newType } from '@/domain/customisations/library-edit';
import { parse } from '@/domain/shared/parse';
import type { Result } from '@/domain/shared/result';
import { addLibraryType } from '@/services/customisations/add-library-type';
import { editLibrary } from '@/services/customisations/edit-library';

const request = z.object({ typeId: z.int32(), edit: libraryEdit, confirmed: z.boolean() });

export async function addTypeAction(_previous: FormState, form: FormData): Promise<FormState> {
  const { id } = await requirePermission('customisations:write');
  return handleForm(form, newType, async (type) => {
    const added = await addLibraryType(id, type);
    return added.ok ? redirect(`/admin/customisations/${added.value}`) : added;
  });
}

export async function editLibraryAction(
  typeId: unknown,
  edit: unknown,
  confirmed: unknown,
): Promise<Result<Impact>> {
  const { id: userId } = await requirePermission('customisations:write');
  const input = parse(request, { typeId, edit, confirmed });
  if (!input.ok) return input;
  const result = await editLibrary(
    { userId, confirmed: input.value.confirmed },
    input.value.typeId,
    input.value.edit,
  );
  if (!result.ok || !confirmed) return result;
  if (!(await findLibraryType(input.value.typeId))) redirect('/admin/customisations');
  refresh();
  return result;
}
