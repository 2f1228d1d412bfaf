import type { ReactNode } from 'react';
import { getTranslator } from '@/app/translator';
import { requireSession } from '@/app/viewer';
import { NewPasswordField } from '@/components/accounts/auth-panel';
import { ProofField } from '@/components/accounts/proof-field';
import { ActionForm, FormMessages, Submit } from '@/components/ui/action-form';
import { buttonClass } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { PlainLink } from '@/components/ui/link';
import { message } from '@/domain/shared/phrase';
import { findProof } from '@/services/accounts/check-password';
import { privatePage } from '../../metadata';
import { AccountPage } from '../account-page';
import { changePasswordAction, deleteAccountAction } from './actions';

export const dynamic = 'force-dynamic';
export const generateMetadata = privatePage(message('account.settings'));

const HERE = '/account/settings';

export default async function SettingsPage(): Promise<ReactNode> {
  const t = await getTranslator();
  const session = await requireSession(HERE);
  const proof = await findProof(session);
  return (
    <AccountPage user={session.user} heading={t('account.settings')}>
      <div className="grid items-start gap-6 md:grid-cols-2">
        <Card
          heading={proof.hasPassword ? t('password.changeYourPassword') : t('password.setAPassword')}
          intro={t('password.signsYouOutElsewhere')}
          className="md:row-span-2"
        >
          <ActionForm action={changePasswordAction} resets className="space-y-4">
            <ProofField
              proof={proof}
              label={t('password.currentPassword')}
              name="currentPassword"
              returnTo={HERE}
            />
            <NewPasswordField label={t('password.newPassword')} />
            <FormMessages />
            <Submit>{proof.hasPassword ? t('password.changePassword') : t('password.setPassword')}</Submit>
          </ActionForm>
        </Card>
        <Card heading={t('privacy.yourData')} intro={t('privacy.everythingInOneFile')}>
          <PlainLink href="/account/export" download className={buttonClass('secondary')}>
            {t('privacy.downloadMyData')}
          </PlainLink>
        </Card>
        <Card heading={t('privacy.deleteYourAccount')} intro={t('privacy.whatGoesAndWhatIsKept')}>
          <ActionForm action={deleteAccountAction}>
            <Disclosure label={t('privacy.iWantToDeleteMyAccount')}>
              <p className="text-sm">{t('privacy.waitForYourOrderFirst')}</p>
              <ProofField
                proof={proof}
                label={t('password.yourPassword')}
                name="confirmPassword"
                returnTo={HERE}
              />
              <FormMessages />
              <Submit>{t('privacy.deleteMyAccount')}</Submit>
            </Disclosure>
          </ActionForm>
        </Card>
      </div>
    </AccountPage>
  );
}
