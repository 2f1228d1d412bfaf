import type { ReactNode } from 'react';
import { AuthPanel, CheckYourMail, EmailField, NewPasswordField } from '@/components/accounts/auth-panel';
import { ActionForm, FormMessages, Submit, UntilAccepted } from '@/components/ui/action-form';
import { Notice } from '@/components/ui/notice';
import { isLiveReset } from '@/db/repositories/accounts/passwords';
import { message } from '@/domain/shared/phrase';
import { canSendMail } from '@/services/mail/find-sender';
import { queryValue, type QueryProps } from '../../page-props';
import { getTranslator } from '../../translator';
import { privatePage } from '../metadata';
import { requestResetAction, resetPasswordAction } from './actions';

export const dynamic = 'force-dynamic';
export const generateMetadata = privatePage(message('resetPassword.resetYourPassword'));

export default async function ResetPasswordPage(props: QueryProps): Promise<ReactNode> {
  const t = await getTranslator();
  const token = await queryValue(props, 'token');
  if (token && (await isLiveReset(token))) {
    return (
      <AuthPanel heading={t('resetPassword.chooseANewPassword')} intro={t('password.signsYouOutElsewhere')}>
        <ActionForm action={resetPasswordAction} values={{ token }} className="space-y-4">
          <NewPasswordField label={t('password.newPassword')} />
          <FormMessages />
          <Submit className="w-full">{t('resetPassword.saveAndSignIn')}</Submit>
        </ActionForm>
      </AuthPanel>
    );
  }
  return (
    <AuthPanel heading={t('resetPassword.resetYourPassword')} intro={t('resetPassword.weWillSendALink')}>
      <ActionForm action={requestResetAction} className="space-y-4">
        <UntilAccepted
          then={
            <CheckYourMail mailWaits={!(await canSendMail())}>
              {t('resetPassword.linkIsOnItsWay')}
            </CheckYourMail>
          }
        >
          {token && <Notice tone="info">{t('resetPassword.linkExpired')}</Notice>}
          <EmailField />
          <FormMessages />
          <Submit className="w-full">{t('resetPassword.sendTheLink')}</Submit>
        </UntilAccepted>
      </ActionForm>
    </AuthPanel>
  );
}
