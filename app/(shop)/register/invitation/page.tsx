import type { ReactNode } from 'react';
import { queryValue, type QueryProps } from '@/app/page-props';
import { currentSession, requireUser } from '@/app/viewer';
import { AuthPanel, NewPasswordField } from '@/components/accounts/auth-panel';
import { ActionForm, FormMessages, FormText, Submit } from '@/components/ui/action-form';
import { findInvitation } from '@/db/repositories/accounts/invitations';
import { findAccount } from '@/db/repositories/accounts/users';
import { invitationPath } from '@/domain/accounts/account-mail';
import { privateMetadata } from '../../metadata';
import { signOutAction } from '../../sign-in/actions';
import { acceptInvitationAction, registerByInvitationAction } from './actions';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Your invitation');

export default async function InvitationPage(props: QueryProps): Promise<ReactNode> {
  const token = await queryValue(props, 'token');
  const invitation = await findInvitation(token);
  if (!invitation)
    return (
      <AuthPanel
        heading="This link no longer works"
        intro="It has been used or withdrawn, or it has expired."
      >
        <p className="text-center">Ask whoever invited you to send it again.</p>
      </AuthPanel>
    );

  const { email, roleName } = invitation;
  const panel = { heading: 'Join the shop’s staff', intro: `${email} is invited to the role ${roleName}.` };
  const user = (await findAccount(email))
    ? await requireUser(invitationPath(token))
    : (await currentSession())?.user;
  if (!user)
    return (
      <AuthPanel {...panel}>
        <ActionForm action={registerByInvitationAction} values={{ token }} className="space-y-4">
          <FormText label="Your name" name="name" autoComplete="name" />
          <NewPasswordField label="Choose a password" />
          <FormMessages />
          <Submit className="w-full">Accept and sign in</Submit>
        </ActionForm>
      </AuthPanel>
    );
  if (user.email !== email)
    return (
      <AuthPanel {...panel}>
        <ActionForm action={signOutAction} className="space-y-4">
          <p>You are signed in as {user.email}. Sign out, and then open the link again.</p>
          <Submit className="w-full">Sign out</Submit>
        </ActionForm>
      </AuthPanel>
    );
  return (
    <AuthPanel {...panel}>
      <ActionForm action={acceptInvitationAction} values={{ token }} className="space-y-4">
        <FormMessages />
        <Submit className="w-full">Accept</Submit>
      </ActionForm>
    </AuthPanel>
  );
}
