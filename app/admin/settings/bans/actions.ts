'use server';

import { refresh } from 'next/cache';
import { handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { liftBan } from '@/db/repositories/customers/bans';
import { newBan } from '@/domain/customers/bans';
import { readId } from '@/domain/shared/ids';
import { addBan } from '@/services/accounts/bans';

export async function addBanAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('settings:write');
  refresh();
  return handleForm(form, newBan, (ban) => addBan(ban, user), 'Banned.');
}

export async function liftBanAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('settings:write');
  await liftBan(readId(form.get('id')), user);
  refresh();
  return {};
}
