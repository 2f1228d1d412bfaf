'use server';

import type { FormState } from '@/components/ui/form-state';
import { verification } from '@/domain/accounts/requests';
import { verifyEmail } from '@/services/accounts/register';
import { handleForm } from '../../form-action';
import { clientIp } from '../../viewer';
import { enter } from '../sign-in/enter';

export async function verifyAction(_previous: FormState, form: FormData): Promise<FormState> {
  return handleForm(form, verification, async (input) =>
    enter(await verifyEmail(input, await clientIp()), form.get('next')),
  );
}
