import type { ReactNode } from 'react';
import { redirect } from '@/app/redirect';
import { AuthPanel, EmailField, PasswordField } from '@/components/accounts/auth-panel';
import { OtherWaysIn } from '@/components/accounts/provider-links';
import { ActionForm, FormMessages, Submit } from '@/components/ui/action-form';
import { ButtonLink } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { listProviders } from '@/db/repositories/accounts/sign-in-providers';
import { safeReturnPath, withReturn } from '@/domain/accounts/return-path';
import { describeProviderProblem } from '@/domain/accounts/sign-in-provider';
import { queryValue, type QueryProps } from '../../page-props';
import { currentSession } from '../../viewer';
import { privateMetadata } from '../metadata';
import { signInAction } from './actions';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Sign in');

export default async function SignInPage(props: QueryProps): Promise<ReactNode> {
  const next = safeReturnPath(await queryValue(props, 'next'));
  if (await currentSession()) redirect(next ?? '/account');
  const problem = describeProviderProblem(await queryValue(props, 'problem'));
  return (
    <AuthPanel
      heading="Sign in"
      intro="Your orders, saved orders and basket, on any device."
      footer={
        <>
          New here?{' '}
          <Link href={withReturn('/register', next)} className="link">
            Create an account
          </Link>
        </>
      }
    >
      {problem && (
        <Notice tone="bad" role="alert" className="mb-4">
          {problem}
        </Notice>
      )}
      <ActionForm action={signInAction} values={{ next }} className="space-y-4">
        {(await queryValue(props, 'signed-out')) && <Notice tone="good">You have signed out.</Notice>}
        {(await queryValue(props, 'deleted')) && <Notice tone="good">Your account has been deleted.</Notice>}
        <EmailField />
        <PasswordField />
        <FormMessages />
        <Submit className="w-full">Sign in</Submit>
        <ButtonLink look="quiet" href="/reset-password" className="-my-2 w-full">
          Forgotten your password?
        </ButtonLink>
      </ActionForm>
      <OtherWaysIn providers={await listProviders()} next={next} />
    </AuthPanel>
  );
}
