'use server';

import { redirect } from '@/app/redirect';
import type { FormState } from '@/components/ui/form-state';
import { credentials } from '@/domain/accounts/requests';
import { authenticate } from '@/services/accounts/check-password';
import { endSession } from '@/services/accounts/session';
import { handleForm } from '../../form-action';
import { forgetGuest } from '../../shopper';
import { clientIp } from '../../viewer';
import { enter } from './enter';

export async function signInAction(_previous: FormState, form: FormData): Promise<FormState> {
  return handleForm(form, credentials, async (input) =>
    enter(await authenticate(input, await clientIp()), form.get('next')),
  );
}

export async function signOutAction(): Promise<FormState> {
  await endSession();
  await forgetGuest();
  redirect('/sign-in?signed-out=1');
}
