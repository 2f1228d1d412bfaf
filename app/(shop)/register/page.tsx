import type { ReactNode } from 'react';
import { AuthPanel, CheckYourMail, EmailField, NewPasswordField } from '@/components/account/auth-panel';
import { ActionForm, FormMessages, FormText, Submit, UntilAccepted } from '@/components/ui/action-form';
import { Link } from '@/components/ui/link';
import { smtpUrl } from '@/services/settings';
import { privateMetadata } from '../metadata';
import { registerAction } from './actions';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Create an account');

export default function RegisterPage(): ReactNode {
  return (
    <AuthPanel
      heading="Create an account"
      intro="Save your designs, and order them again. Past orders from your address will be waiting."
      footer={
        <>
          Have one already?{' '}
          <Link href="/sign-in" className="link">
            Sign in
          </Link>
        </>
      }
    >
      <ActionForm action={registerAction} className="space-y-4">
        <UntilAccepted
          then={
            <CheckYourMail mailWaits={!smtpUrl()}>
              We have sent you a message. Follow its link to finish.
            </CheckYourMail>
          }
        >
          <FormText label="Name" name="name" autoComplete="name" />
          <EmailField />
          <NewPasswordField label="Password" />
          <FormMessages />
          <Submit className="w-full">Create account</Submit>
        </UntilAccepted>
      </ActionForm>
    </AuthPanel>
  );
}
