import type { ReactNode } from 'react';
import { AuthPanel, PasswordField } from '@/components/accounts/auth-panel';
import { ActionForm, FormMessages, Submit } from '@/components/ui/action-form';
import { ButtonLink } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { findRegistration } from '@/db/repositories/accounts/registrations';
import { queryValue, type QueryProps } from '../../page-props';
import { privateMetadata } from '../metadata';
import { verifyAction } from './actions';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Confirm your address');

export default async function VerifyPage(props: QueryProps): Promise<ReactNode> {
  const token = await queryValue(props, 'token');
  const registration = await findRegistration(token);
  const footer = (
    <>
      Need a new link?{' '}
      <Link href="/register" className="link">
        Register again
      </Link>
    </>
  );
  if (!registration) {
    return (
      <AuthPanel
        heading="This link no longer works"
        intro="It has been used, or it has expired."
        footer={footer}
      >
        <ButtonLink href="/sign-in" className="w-full">
          Sign in
        </ButtonLink>
      </AuthPanel>
    );
  }
  return (
    <AuthPanel
      heading="Confirm your address"
      intro={`Enter the password that you chose for ${registration.email}.`}
      footer={footer}
    >
      <ActionForm
        action={verifyAction}
        values={{ token, next: await queryValue(props, 'next') }}
        className="space-y-4"
      >
        <PasswordField />
        <FormMessages />
        <Submit className="w-full">Confirm and sign in</Submit>
      </ActionForm>
    </AuthPanel>
  );
}
