'use server';

import { formAnswer, handleForm } from '@/app/form-action';
import { redirect } from '@/app/redirect';
import { requireUser } from '@/app/viewer';
import { textField, type FormState } from '@/components/ui/form-state';
import { invitedRegistration } from '@/domain/accounts/requests';
import { acceptInvitation, registerByInvitation } from '@/services/accounts/accept-invitation';
import { enter } from '../../sign-in/enter';

export async function registerByInvitationAction(_previous: FormState, form: FormData): Promise<FormState> {
  return handleForm(form, invitedRegistration, async (input) =>
    enter(await registerByInvitation(input), '/admin'),
  );
}

export async function acceptInvitationAction(_previous: FormState, form: FormData): Promise<FormState> {
  const accepted = await acceptInvitation(textField(form, 'token'), await requireUser('/account'));
  return accepted.ok ? redirect('/admin') : formAnswer(form, accepted);
}
