import type { ReactNode } from 'react';
import { AuthPanel, CheckYourMail, EmailField, NewPasswordField } from '@/components/accounts/auth-panel';
import { ActionForm, FormMessages, Submit, UntilAccepted } from '@/components/ui/action-form';
import { Notice } from '@/components/ui/notice';
import { isLiveReset } from '@/db/repositories/accounts/passwords';
import { canSendMail } from '@/services/mail/find-sender';
import { queryValue, type QueryProps } from '../../page-props';
import { privateMetadata } from '../metadata';
import { requestResetAction, resetPasswordAction } from './actions';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Reset your password');

export default async function ResetPasswordPage(props: QueryProps): Promise<ReactNode> {
  const token = await queryValue(props, 'token');
  if (token && (await isLiveReset(token))) {
    return (
      <AuthPanel heading="Choose a new password" intro="This signs you out on every other device.">
        <ActionForm action={resetPasswordAction} values={{ token }} className="space-y-4">
          <NewPasswordField label="New password" />
          <FormMessages />
          <Submit className="w-full">Save and sign in</Submit>
        </ActionForm>
      </AuthPanel>
    );
  }
  return (
    <AuthPanel heading="Reset your password" intro="We will send you a link to choose a new one.">
      <ActionForm action={requestResetAction} className="space-y-4">
        <UntilAccepted
          then={
            <CheckYourMail mailWaits={!(await canSendMail())}>
              If that address has an account, a link is on its way.
            </CheckYourMail>
          }
        >
          {token && (
            <Notice tone="info">That link has been used or has expired. You can ask for another.</Notice>
          )}
          <EmailField />
          <FormMessages />
          <Submit className="w-full">Send the link</Submit>
        </UntilAccepted>
      </ActionForm>
    </AuthPanel>
  );
}
