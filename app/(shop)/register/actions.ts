'use server';

import { sentFields, type FormState } from '@/components/ui/form-state';
import { registration } from '@/domain/accounts/requests';
import { safeReturnPath } from '@/domain/accounts/return-path';
import { register } from '@/services/accounts/register';
import { handleForm } from '../../form-action';
import { clientIp } from '../../viewer';

export async function registerAction(_previous: FormState, form: FormData): Promise<FormState> {
  const next = safeReturnPath(form.get('next'));
  const answer = await handleForm(form, registration, async (input) =>
    register({ ...input, next }, await clientIp()),
  );
  return { ...answer, sent: sentFields(form) };
}
