import type { ReactNode } from 'react';
import { getTranslator } from '@/app/translator';
import { AuthPanel, PasswordField } from '@/components/accounts/auth-panel';
import { ActionForm, FormMessages, Submit } from '@/components/ui/action-form';
import { ButtonLink } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { rich } from '@/components/words/rich';
import { findRegistration } from '@/db/repositories/accounts/registrations';
import { message } from '@/domain/shared/phrase';
import { queryValue, type QueryProps } from '../../page-props';
import { privatePage } from '../metadata';
import { verifyAction } from './actions';

export const dynamic = 'force-dynamic';
export const generateMetadata = privatePage(message('register.confirmYourAddress'));

export default async function VerifyPage(props: QueryProps): Promise<ReactNode> {
  const t = await getTranslator();
  const token = await queryValue(props, 'token');
  const registration = await findRegistration(token);
  const footer = rich(t, 'register.needANewLink', {
    link: (text) => (
      <Link href="/register" className="link">
        {text}
      </Link>
    ),
  });
  if (!registration) {
    return (
      <AuthPanel
        heading={t('account.thisLinkNoLongerWorks')}
        intro={t('register.itHasBeenUsed')}
        footer={footer}
      >
        <ButtonLink href="/sign-in" className="w-full">
          {t('signIn.signIn')}
        </ButtonLink>
      </AuthPanel>
    );
  }
  return (
    <AuthPanel
      heading={t('register.confirmYourAddress')}
      intro={t('register.enterThePasswordYouChose', { email: registration.email })}
      footer={footer}
    >
      <ActionForm
        action={verifyAction}
        values={{ token, next: await queryValue(props, 'next') }}
        className="space-y-4"
      >
        <PasswordField />
        <FormMessages />
        <Submit className="w-full">{t('register.confirmAndSignIn')}</Submit>
      </ActionForm>
    </AuthPanel>
  );
}
