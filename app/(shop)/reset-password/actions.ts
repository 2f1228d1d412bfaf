'use server';

import type { FormState } from '@/components/ui/form-state';
import { passwordReset, resetRequest } from '@/domain/accounts/requests';
import { requestReset, resetPassword } from '@/services/accounts/passwords';
import { handleForm } from '../../form-action';
import { clientIp } from '../../viewer';
import { enter } from '../sign-in/enter';

export async function requestResetAction(_previous: FormState, form: FormData): Promise<FormState> {
  return handleForm(form, resetRequest, async ({ email }) => requestReset(email, await clientIp()));
}

export async function resetPasswordAction(_previous: FormState, form: FormData): Promise<FormState> {
  return handleForm(form, passwordReset, async (input) => enter(await resetPassword(input)));
}
