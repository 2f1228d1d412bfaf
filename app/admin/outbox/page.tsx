import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryPage, type QueryProps } from '@/app/page-props';
import { requireRole } from '@/app/viewer';
import { AdminPage } from '@/components/admin/admin-page';
import { RowLink, Table } from '@/components/admin/table';
import { Badge } from '@/components/ui/badge';
import { listOutbox } from '@/db/repositories/mail/outbox';
import { formatInstant } from '@/domain/dates';
import { smtpUrl } from '@/services/settings';
import { Paging, ROWS } from '../paging';

export const metadata = { title: 'Outbox' };

export default async function OutboxPage(props: QueryProps): Promise<ReactNode> {
  await requireRole('administrator', '/admin/outbox');
  const [page, shop] = await Promise.all([queryPage(props), currentShop()]);
  const { total, items } = await listOutbox(page, ROWS);
  const intro = smtpUrl()
    ? 'Mail waits here until the mail server takes it. What fails is tried again.'
    : 'No mail server is set, so mail waits here. Set SMTP_URL and restart, and it will all be sent.';
  return (
    <AdminPage heading="Outbox" intro={intro}>
      <Table label="Waiting mail" headings={['Subject', 'To', 'Queued', 'State']} empty="No mail is waiting.">
        {items.map(({ id, mail, error, createdAt }) => (
          <tr key={id}>
            <td className="min-w-48">
              <RowLink href={`/admin/outbox/${id}`}>{mail.subject}</RowLink>
            </td>
            <td>{mail.to}</td>
            <td className="whitespace-nowrap text-muted">{formatInstant(createdAt, shop)}</td>
            <td>{error ? <Badge tone="bad">Failed</Badge> : <Badge>Waiting</Badge>}</td>
          </tr>
        ))}
      </Table>
      <Paging {...props} total={total} />
    </AdminPage>
  );
}
