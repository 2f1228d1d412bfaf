import type { ReactNode } from 'react';
import { queryValue, type QueryProps } from '@/app/page-props';
import { AuthPanel, CodeField } from '@/components/accounts/auth-panel';
import { ActionForm, FormMessages, Submit } from '@/components/ui/action-form';
import { ButtonLink } from '@/components/ui/button';
import { findPendingAccount } from '@/db/repositories/accounts/pending-sign-ins';
import { safeReturnPath, withReturn } from '@/domain/accounts/return-path';
import { readSignInCookie } from '@/services/accounts/sign-in-cookies';
import { privateMetadata } from '../../metadata';
import { giveCodeAction } from './actions';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Enter your code');

export default async function CodePage(props: QueryProps): Promise<ReactNode> {
  const next = safeReturnPath(await queryValue(props, 'next'));
  const account = await findPendingAccount(await readSignInCookie('pending'));
  if (!account)
    return (
      <AuthPanel heading="Please start again" intro="This sign-in is no longer waiting for a code.">
        <ButtonLink href={withReturn('/sign-in', next)} className="w-full">
          Sign in again
        </ButtonLink>
      </AuthPanel>
    );
  return (
    <AuthPanel
      heading="Enter your code"
      intro={`Open your authenticator app to finish signing in as ${account.email}.`}
      footer="Lost your phone and your recovery codes? An administrator can reset your second factor."
    >
      <ActionForm action={giveCodeAction} values={{ next }} className="space-y-4">
        <CodeField autoFocus />
        <FormMessages />
        <Submit className="w-full">Sign in</Submit>
        <ButtonLink look="quiet" href={withReturn('/sign-in', next)} className="-my-2 w-full">
          Start again
        </ButtonLink>
      </ActionForm>
    </AuthPanel>
  );
}
