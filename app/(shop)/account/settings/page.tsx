import type { ReactNode } from 'react';
import { requireUser } from '@/app/viewer';
import { NewPasswordField, PasswordField } from '@/components/accounts/auth-panel';
import { ActionForm, FormMessages, Submit } from '@/components/ui/action-form';
import { buttonClass } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { privateMetadata } from '../../metadata';
import { AccountPage } from '../account-page';
import { changePasswordAction, deleteAccountAction } from './actions';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Settings');

export default async function SettingsPage(): Promise<ReactNode> {
  const user = await requireUser('/account/settings');
  return (
    <AccountPage user={user} heading="Settings">
      <div className="grid items-start gap-6 md:grid-cols-2">
        <Card
          heading="Change your password"
          intro="This signs you out on every other device."
          className="md:row-span-2"
        >
          <ActionForm action={changePasswordAction} resets className="space-y-4">
            <PasswordField label="Current password" name="currentPassword" />
            <NewPasswordField label="New password" />
            <FormMessages />
            <Submit>Change password</Submit>
          </ActionForm>
        </Card>
        <Card
          heading="Your data"
          intro="Your details, addresses, basket, saved orders and orders, in one file."
        >
          <a href="/account/export" download className={buttonClass('secondary')}>
            Download my data
          </a>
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
              <PasswordField label="Your password" name="confirmPassword" />
              <FormMessages />
              <Submit>Delete my account</Submit>
            </Disclosure>
          </ActionForm>
        </Card>
      </div>
    </AccountPage>
  );
}
