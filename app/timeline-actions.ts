'use server';

import { refresh } from 'next/cache';
import { fileFields, type FormState } from '@/components/ui/form-state';
import { deleteEntry } from '@/db/repositories/customers/timeline';
import { can } from '@/domain/access/actor';
import { newPost } from '@/domain/customers/timeline';
import { readId } from '@/domain/shared/ids';
import { postEntry } from '@/services/customers/post-entry';
import { handleForm } from './form-action';
import { clientIp, requireUser } from './viewer';

// Staff in /admin and members in their account share these. The repository checks where each may post.

export async function postEntryAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requireUser('/account');
  const placing = {
    entityId: readId(form.get('entityId')),
    staffOnly: can(user, 'customers:write') && !form.has('forMembers'),
    picture: fileFields(form, 'picture')[0],
  };
  refresh();
  return handleForm(form, newPost, async (post) =>
    postEntry(user, await clientIp(), { ...post, ...placing }),
  );
}

export async function deleteEntryAction(_previous: FormState, form: FormData): Promise<FormState> {
  await deleteEntry((await requireUser('/account')).id, readId(form.get('id')));
  refresh();
  return {};
}
