'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { updateAltText, listMedia } from '@/db/repositories/media/media';
import { pictureEditors } from '@/domain/access/permissions';
import type { Paged } from '@/domain/content/item';
import type { MediaItem } from '@/domain/media/media';
import { ok } from '@/domain/shared/result';
import { typedLine } from '@/domain/shared/typed-text';
import { deleteMedia } from '@/services/media/media';
import { ROWS } from '../paging';

const change = z.object({ id: z.uuid(), alt: typedLine(undefined, 1_000).default('') });

export async function listPicturesAction(search: unknown): Promise<Paged<MediaItem>> {
  await requirePermission(pictureEditors);
  return listMedia({ search: typedLine().catch('').parse(search), picturesOnly: true }, 1, ROWS);
}

export async function changeMediaAction(_previous: FormState, form: FormData): Promise<FormState> {
  await requirePermission('media:write');
  refresh();
  return handleForm(
    form,
    change,
    async ({ id, alt }) => (form.has('delete') ? deleteMedia(id) : ok(await updateAltText(id, alt))),
    'Saved.',
  );
}
