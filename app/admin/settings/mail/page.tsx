import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requirePermission } from '@/app/viewer';
import { MailboxCard } from '@/components/admin/help-desk/mailbox-card';
import { FixedMailServerCard, MailServerCard } from '@/components/admin/mail/mail-server-card';
import { SettingsPage } from '@/components/admin/settings/settings-page';
import { Editable } from '@/components/admin/ui/editable';
import { findMailbox } from '@/db/repositories/help-desk/mailbox';
import { listUnfiled } from '@/db/repositories/help-desk/mailbox-queue';
import { findSavedMailServer } from '@/db/repositories/mail/mail-server';
import { countWaitingMail } from '@/db/repositories/mail/outbox';
import { can } from '@/domain/access/actor';
import { EVERYTHING } from '@/domain/access/permissions';
import { fixedMailFrom } from '@/infrastructure/environment';
import { findSender } from '@/services/mail/find-sender';
import { PASSWORD_LOST } from '@/services/mail/mail-account';
import { saveMailboxAction, saveMailServerAction, testMailAction } from './actions';

export const metadata = { title: 'Mail settings' };

export default async function MailSettingsPage(): Promise<ReactNode> {
  const user = await requirePermission('settings:read', '/admin/settings/mail');
  const [shop, { server, from }, saved, waiting, mailbox, unfiled] = await Promise.all([
    currentShop(),
    findSender(),
    findSavedMailServer(),
    countWaitingMail(),
    findMailbox(),
    listUnfiled(),
  ]);
  return (
    <SettingsPage user={user}>
      <Editable allowed={can(user, EVERYTHING)}>
        {typeof server === 'string' ? (
          <FixedMailServerCard
            host={new URL(server).host}
            from={from}
            testTo={user.email}
            test={testMailAction}
          />
        ) : (
          <MailServerCard
            saved={saved}
            problem={saved && !server ? PASSWORD_LOST : undefined}
            fixedFrom={fixedMailFrom()}
            waiting={server ? 0 : waiting}
            testTo={user.email}
            save={saveMailServerAction}
          />
        )}
        <MailboxCard saved={mailbox} unfiled={unfiled} shop={shop} save={saveMailboxAction} />
      </Editable>
    </SettingsPage>
  );
}
