import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import type { ParamProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { ActionForm, Submit } from '@/components/ui/action-form';
import { Card } from '@/components/ui/card';
import { CopyField } from '@/components/ui/copy-field';
import { Notice } from '@/components/ui/notice';
import { findMail } from '@/db/repositories/mail/outbox';
import { can } from '@/domain/access/actor';
import { withPermittedLink } from '@/domain/accounts/account-mail';
import { readId } from '@/domain/shared/ids';
import { absoluteUrl } from '@/infrastructure/environment';
import { forReader } from '@/services/mail/for-reader';
import { renderMail } from '@/services/mail/render-mail';
import { discardMailAction, retryMailAction } from './actions';

export const metadata = { title: 'Waiting mail' };

export default async function MailPage({ params }: ParamProps<'id'>): Promise<ReactNode> {
  const id = readId((await params).id);
  const user = await requirePermission('outbox:read', `/admin/outbox/${id}`);
  const { mail: queued, error, failedAt } = (await findMail(id)) ?? notFound();
  const shop = await currentShop();
  const { mail } = await forReader(shop, withPermittedLink(user, queued));
  const actions = can(user, 'outbox:write') && (
    <div className="flex flex-wrap gap-3">
      {failedAt && (
        <ActionForm action={retryMailAction} values={{ id }}>
          <Submit>Try again</Submit>
        </ActionForm>
      )}
      <ActionForm action={discardMailAction} values={{ id }}>
        <Submit look="secondary">Discard unsent</Submit>
      </ActionForm>
    </div>
  );
  return (
    <AdminPage
      heading={mail.subject}
      intro={`To ${mail.to}`}
      parent={{ name: 'Outbox', url: '/admin/outbox' }}
      actions={actions}
    >
      <Card className="max-w-2xl space-y-5">
        {error && (
          <Notice tone="bad">
            {failedAt ? 'This could not be sent' : 'The last attempt failed, and another will be made'}:{' '}
            {error}
          </Notice>
        )}
        <p className="text-base whitespace-pre-line">{renderMail(mail, shop.name).text}</p>
        {mail.attachments?.map((file) => (
          <p key={file.id}>Attached: {file.name}</p>
        ))}
        {mail.action && <CopyField label={mail.action.label} value={absoluteUrl(mail.action.path)} />}
        {queued.action && !mail.action && (
          <p className="text-muted">It has a link, which only an administrator can see.</p>
        )}
      </Card>
    </AdminPage>
  );
}
