import type { ReactNode } from 'react';
import { getTranslator } from '@/app/translator';
import { AuthPanel, CheckYourMail, EmailField, NewPasswordField } from '@/components/accounts/auth-panel';
import { OtherWaysIn } from '@/components/accounts/provider-links';
import {
  ActionForm,
  FormMessages,
  FormText,
  SentValue,
  Submit,
  UntilAccepted,
} from '@/components/ui/action-form';
import { Link } from '@/components/ui/link';
import { rich } from '@/components/words/rich';
import { listProviders } from '@/db/repositories/accounts/sign-in-providers';
import { safeReturnPath, withReturn } from '@/domain/accounts/return-path';
import { message } from '@/domain/shared/phrase';
import { canSendMail } from '@/services/mail/find-sender';
import { queryValue, type QueryProps } from '../../page-props';
import { privatePage } from '../metadata';
import { registerAction } from './actions';

export const dynamic = 'force-dynamic';
export const generateMetadata = privatePage(message('register.createAnAccount'));

export default async function RegisterPage(props: QueryProps): Promise<ReactNode> {
  const t = await getTranslator();
  const next = safeReturnPath(await queryValue(props, 'next'));
  return (
    <AuthPanel
      heading={t('register.createAnAccount')}
      intro={t('register.saveYourDesigns')}
      footer={rich(t, 'register.haveOneAlreadySignIn', {
        link: (text) => (
          <Link href={withReturn('/sign-in', next)} className="link">
            {text}
          </Link>
        ),
      })}
    >
      <ActionForm action={registerAction} values={{ next }} className="space-y-4">
        <UntilAccepted
          then={
            <CheckYourMail mailWaits={!(await canSendMail())}>
              {rich(t, 'register.weHaveSentAMessageTo', { email: () => <SentValue name="email" /> })}
            </CheckYourMail>
          }
        >
          <FormText label={t('account.name')} name="name" autoComplete="name" />
          <EmailField />
          <NewPasswordField label={t('password.password')} />
          <FormMessages />
          <Submit className="w-full">{t('register.createAccount')}</Submit>
          <OtherWaysIn providers={await listProviders()} next={next} />
        </UntilAccepted>
      </ActionForm>
    </AuthPanel>
  );
}
