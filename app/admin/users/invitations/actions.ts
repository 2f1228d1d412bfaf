'use server';

import { refresh } from 'next/cache';
import { formAnswer } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import { formFields, textField, type FormState } from '@/components/ui/form-state';
import { invite, revokeInvitation } from '@/db/repositories/accounts/invitations';
import { withPermittedLink } from '@/domain/accounts/account-mail';
import { newInvitation } from '@/domain/accounts/requests';
import { parse } from '@/domain/shared/parse';
import { absoluteUrl } from '@/infrastructure/environment';
import { canSendMail } from '@/services/mail/find-sender';

export async function inviteAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('users:write');
  refresh();
  const input = parse(newInvitation, formFields(form));
  const sent = input.ok ? await invite(user, input.value) : input;
  if (!sent.ok || (await canSendMail())) return formAnswer(form, sent, 'The invitation is on its way.');
  const { action } = withPermittedLink(user, sent.value);
  return action
    ? {
        notices: ['The shop cannot send mail yet, so give them this link yourself.'],
        shownOnce: absoluteUrl(action.path),
      }
    : { notices: ['The shop cannot send mail yet. An administrator can copy the link from the outbox.'] };
}

export async function revokeInvitationAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('users:write');
  refresh();
  return formAnswer(form, await revokeInvitation(user, textField(form, 'email')));
}
