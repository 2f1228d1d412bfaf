import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryPage, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { RowLink, Table } from '@/components/admin/ui/table';
import { ActionForm, Submit } from '@/components/ui/action-form';
import { Badge } from '@/components/ui/badge';
import { countFailedMail, listOutbox, type WaitingMail } from '@/db/repositories/mail/outbox';
import { can } from '@/domain/access/actor';
import { formatInstant } from '@/domain/shared/dates';
import { inEnglish } from '@/domain/words/english';
import { canSendMail } from '@/services/mail/find-sender';
import { Paging, ROWS } from '../paging';
import { retryAllMailAction } from './actions';

export const metadata = { title: 'Outbox' };

function MailState({ error, failedAt }: Pick<WaitingMail, 'error' | 'failedAt'>): ReactNode {
  if (!error) return <Badge>Waiting</Badge>;
  return (
    <>
      {failedAt ? <Badge tone="bad">Failed</Badge> : <Badge tone="warn">Retrying</Badge>}
      <p className="mt-1 line-clamp-2 max-w-xs text-muted">{error}</p>
    </>
  );
}

export default async function OutboxPage(props: QueryProps): Promise<ReactNode> {
  const user = await requirePermission('outbox:read', '/admin/outbox');
  const [page, shop] = await Promise.all([queryPage(props), currentShop()]);
  const { total, items } = await listOutbox(page, ROWS);
  const intro = (await canSendMail())
    ? 'Mail waits here until the mail server takes it. A temporary failure is tried again by itself, and a refusal waits for you.'
    : 'No mail server is set, so mail waits here. Set one under Settings, then Mail, and it will all be sent.';
  const retryAll = can(user, 'outbox:write') && (await countFailedMail()) > 0 && (
    <ActionForm action={retryAllMailAction}>
      <Submit look="secondary">Try all failed mail again</Submit>
    </ActionForm>
  );
  return (
    <AdminPage heading="Outbox" intro={intro} actions={retryAll}>
      <Table label="Waiting mail" headings={['Subject', 'To', 'Queued', 'State']} empty="No mail is waiting.">
        {items.map(({ id, mail, error, failedAt, createdAt }) => (
          <tr key={id}>
            <td className="min-w-48">
              <RowLink href={`/admin/outbox/${id}`}>{inEnglish(mail.subject)}</RowLink>
            </td>
            <td>{mail.to}</td>
            <td className="whitespace-nowrap text-muted">{formatInstant(createdAt, shop)}</td>
            <td>
              <MailState error={error} failedAt={failedAt} />
            </td>
          </tr>
        ))}
      </Table>
      <Paging {...props} total={total} />
    </AdminPage>
  );
}
