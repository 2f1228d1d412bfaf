import type { ReactNode } from 'react';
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
import { listProviders } from '@/db/repositories/accounts/sign-in-providers';
import { safeReturnPath, withReturn } from '@/domain/accounts/return-path';
import { canSendMail } from '@/services/mail/find-sender';
import { queryValue, type QueryProps } from '../../page-props';
import { privateMetadata } from '../metadata';
import { registerAction } from './actions';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Create an account');

export default async function RegisterPage(props: QueryProps): Promise<ReactNode> {
  const next = safeReturnPath(await queryValue(props, 'next'));
  return (
    <AuthPanel
      heading="Create an account"
      intro="Save your designs, and order them again. Past orders from your address will be waiting."
      footer={
        <>
          Have one already?{' '}
          <Link href={withReturn('/sign-in', next)} className="link">
            Sign in
          </Link>
        </>
      }
    >
      <ActionForm action={registerAction} values={{ next }} className="space-y-4">
        <UntilAccepted
          then={
            <CheckYourMail mailWaits={!(await canSendMail())}>
              We have sent a message to <SentValue name="email" />. Follow its link to finish.
            </CheckYourMail>
          }
        >
          <FormText label="Name" name="name" autoComplete="name" />
          <EmailField />
          <NewPasswordField label="Password" />
          <FormMessages />
          <Submit className="w-full">Create account</Submit>
          <OtherWaysIn providers={await listProviders()} next={next} />
        </UntilAccepted>
      </ActionForm>
    </AuthPanel>
  );
}
