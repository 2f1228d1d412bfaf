import type { ReactNode } from 'react';
import { redirect } from '@/app/redirect';
import { getTranslator } from '@/app/translator';
import { AuthPanel, EmailField, PasswordField } from '@/components/accounts/auth-panel';
import { OtherWaysIn } from '@/components/accounts/provider-links';
import { ActionForm, FormMessages, Submit } from '@/components/ui/action-form';
import { ButtonLink } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { rich } from '@/components/words/rich';
import { listProviders } from '@/db/repositories/accounts/sign-in-providers';
import { safeReturnPath, withReturn } from '@/domain/accounts/return-path';
import { describeProviderProblem } from '@/domain/accounts/sign-in-provider';
import { message } from '@/domain/shared/phrase';
import { queryValue, type QueryProps } from '../../page-props';
import { currentSession } from '../../viewer';
import { privatePage } from '../metadata';
import { signInAction } from './actions';

export const dynamic = 'force-dynamic';
export const generateMetadata = privatePage(message('signIn.signIn'));

export default async function SignInPage(props: QueryProps): Promise<ReactNode> {
  const t = await getTranslator();
  const next = safeReturnPath(await queryValue(props, 'next'));
  if (await currentSession()) redirect(next ?? '/account');
  const problem = describeProviderProblem(await queryValue(props, 'problem'));
  return (
    <AuthPanel
      heading={t('signIn.signIn')}
      intro={t('signIn.yourOrdersOnAnyDevice')}
      footer={rich(t, 'signIn.newHereCreateAnAccount', {
        link: (text) => (
          <Link href={withReturn('/register', next)} className="link">
            {text}
          </Link>
        ),
      })}
    >
      {problem && (
        <Notice tone="bad" role="alert" className="mb-4">
          {t.say(problem)}
        </Notice>
      )}
      <ActionForm action={signInAction} values={{ next }} className="space-y-4">
        {(await queryValue(props, 'signed-out')) && (
          <Notice tone="good">{t('signIn.youHaveSignedOut')}</Notice>
        )}
        {(await queryValue(props, 'deleted')) && (
          <Notice tone="good">{t('signIn.yourAccountHasBeenDeleted')}</Notice>
        )}
        <EmailField />
        <PasswordField />
        <FormMessages />
        <Submit className="w-full">{t('signIn.signIn')}</Submit>
        <ButtonLink look="quiet" href="/reset-password" className="-my-2 w-full">
          {t('signIn.forgottenYourPassword')}
        </ButtonLink>
      </ActionForm>
      <OtherWaysIn providers={await listProviders()} next={next} />
    </AuthPanel>
  );
}
