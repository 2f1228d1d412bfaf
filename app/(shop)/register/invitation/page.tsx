import type { ReactNode } from 'react';
import { queryValue, type QueryProps } from '@/app/page-props';
import { getTranslator } from '@/app/translator';
import { currentSession, requireUser } from '@/app/viewer';
import { AuthPanel, NewPasswordField } from '@/components/accounts/auth-panel';
import { ActionForm, FormMessages, FormText, Submit } from '@/components/ui/action-form';
import { findInvitation } from '@/db/repositories/accounts/invitations';
import { findAccount } from '@/db/repositories/accounts/users';
import { invitationPath } from '@/domain/accounts/account-mail';
import { message } from '@/domain/shared/phrase';
import { privatePage } from '../../metadata';
import { signOutAction } from '../../sign-in/actions';
import { acceptInvitationAction, registerByInvitationAction } from './actions';

export const dynamic = 'force-dynamic';
export const generateMetadata = privatePage(message('invitation.yourInvitation'));

export default async function InvitationPage(props: QueryProps): Promise<ReactNode> {
  const t = await getTranslator();
  const token = await queryValue(props, 'token');
  const invitation = await findInvitation(token);
  if (!invitation)
    return (
      <AuthPanel
        heading={t('account.thisLinkNoLongerWorks')}
        intro={t('invitation.itHasBeenUsedOrWithdrawn')}
      >
        <p className="text-center">{t('invitation.askToSendItAgain')}</p>
      </AuthPanel>
    );

  const { email, roleName } = invitation;
  const panel = {
    heading: t('invitation.joinTheShopsStaff'),
    intro: t('invitation.isInvitedToRole', { email, role: roleName }),
  };
  const user = (await findAccount(email))
    ? await requireUser(invitationPath(token))
    : (await currentSession())?.user;
  if (!user)
    return (
      <AuthPanel {...panel}>
        <ActionForm action={registerByInvitationAction} values={{ token }} className="space-y-4">
          <FormText label={t('account.yourName')} name="name" autoComplete="name" />
          <NewPasswordField label={t('invitation.chooseAPassword')} />
          <FormMessages />
          <Submit className="w-full">{t('invitation.acceptAndSignIn')}</Submit>
        </ActionForm>
      </AuthPanel>
    );
  if (user.email !== email)
    return (
      <AuthPanel {...panel}>
        <ActionForm action={signOutAction} className="space-y-4">
          <p>{t('invitation.youAreSignedInAsEmail', { email: user.email })}</p>
          <Submit className="w-full">{t('account.signOut')}</Submit>
        </ActionForm>
      </AuthPanel>
    );
  return (
    <AuthPanel {...panel}>
      <ActionForm action={acceptInvitationAction} values={{ token }} className="space-y-4">
        <FormMessages />
        <Submit className="w-full">{t('invitation.accept')}</Submit>
      </ActionForm>
    </AuthPanel>
  );
}
