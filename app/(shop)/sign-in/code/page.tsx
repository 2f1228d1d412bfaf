import type { ReactNode } from 'react';
import { queryValue, type QueryProps } from '@/app/page-props';
import { getTranslator } from '@/app/translator';
import { AuthPanel, CodeField } from '@/components/accounts/auth-panel';
import { ActionForm, FormMessages, Submit } from '@/components/ui/action-form';
import { ButtonLink } from '@/components/ui/button';
import { findPendingAccount } from '@/db/repositories/accounts/pending-sign-ins';
import { safeReturnPath, withReturn } from '@/domain/accounts/return-path';
import { message } from '@/domain/shared/phrase';
import { readSignInCookie } from '@/services/accounts/sign-in-cookies';
import { privatePage } from '../../metadata';
import { giveCodeAction } from './actions';

export const dynamic = 'force-dynamic';
export const generateMetadata = privatePage(message('secondFactor.enterYourCode'));

export default async function CodePage(props: QueryProps): Promise<ReactNode> {
  const t = await getTranslator();
  const next = safeReturnPath(await queryValue(props, 'next'));
  const account = await findPendingAccount(await readSignInCookie('pending'));
  if (!account)
    return (
      <AuthPanel
        heading={t('secondFactor.pleaseStartAgain')}
        intro={t('secondFactor.noLongerWaitingForACode')}
      >
        <ButtonLink href={withReturn('/sign-in', next)} className="w-full">
          {t('secondFactor.signInAgain')}
        </ButtonLink>
      </AuthPanel>
    );
  return (
    <AuthPanel
      heading={t('secondFactor.enterYourCode')}
      intro={t('secondFactor.openYourApp', { email: account.email })}
      footer={t('secondFactor.lostYourPhone')}
    >
      <ActionForm action={giveCodeAction} values={{ next }} className="space-y-4">
        <CodeField autoFocus />
        <FormMessages />
        <Submit className="w-full">{t('signIn.signIn')}</Submit>
        <ButtonLink look="quiet" href={withReturn('/sign-in', next)} className="-my-2 w-full">
          {t('secondFactor.startAgain')}
        </ButtonLink>
      </ActionForm>
    </AuthPanel>
  );
}
