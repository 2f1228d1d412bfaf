'use server';

import type { FormState } from '@/components/ui/form-state';
import { registration } from '@/domain/accounts/requests';
import { register } from '@/services/auth/register';
import { handleForm } from '../../form-action';
import { clientAddress } from '../../viewer';

export async function registerAction(_previous: FormState, form: FormData): Promise<FormState> {
  return handleForm(form, registration, async (input) => register(input, await clientAddress()));
}
