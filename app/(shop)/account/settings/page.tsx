import type { ReactNode } from 'react';
import { requireSession } from '@/app/viewer';
import { NewPasswordField } from '@/components/accounts/auth-panel';
import { ProofField } from '@/components/accounts/proof-field';
import { ActionForm, FormMessages, Submit } from '@/components/ui/action-form';
import { buttonClass } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { PlainLink } from '@/components/ui/link';
import { findProof } from '@/services/accounts/check-password';
import { privateMetadata } from '../../metadata';
import { AccountPage } from '../account-page';
import { changePasswordAction, deleteAccountAction } from './actions';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Settings');

const HERE = '/account/settings';

export default async function SettingsPage(): Promise<ReactNode> {
  const session = await requireSession(HERE);
  const proof = await findProof(session);
  return (
    <AccountPage user={session.user} heading="Settings">
      <div className="grid items-start gap-6 md:grid-cols-2">
        <Card
          heading={proof.hasPassword ? 'Change your password' : 'Set a password'}
          intro="This signs you out on every other device."
          className="md:row-span-2"
        >
          <ActionForm action={changePasswordAction} resets className="space-y-4">
            <ProofField proof={proof} label="Current password" name="currentPassword" returnTo={HERE} />
            <NewPasswordField label="New password" />
            <FormMessages />
            <Submit>{proof.hasPassword ? 'Change password' : 'Set password'}</Submit>
          </ActionForm>
        </Card>
        <Card
          heading="Your data"
          intro="Your details, addresses, basket, saved orders and orders, in one file."
        >
          <PlainLink href="/account/export" download className={buttonClass('secondary')}>
            Download my data
          </PlainLink>
        </Card>
        <Card
          heading="Delete your account"
          intro="Your details, saved orders and photos go for good. We keep what each order was for, without your name or address. Invoices keep them for as long as tax law requires."
        >
          <ActionForm action={deleteAccountAction}>
            <Disclosure label="I want to delete my account">
              <p className="text-sm">
                If you are waiting for an order, wait until it arrives: we would no longer know where to send
                it.
              </p>
              <ProofField proof={proof} label="Your password" name="confirmPassword" returnTo={HERE} />
              <FormMessages />
              <Submit>Delete my account</Submit>
            </Disclosure>
          </ActionForm>
        </Card>
      </div>
    </AccountPage>
  );
}
