import type { ReactNode } from 'react';
import type { Locality } from '@/db/repositories/settings/settings';
import type { Attempt, Delivery, DeliveryStatus } from '@/domain/integrations/delivery';
import { adminWebhookUrl } from '@/domain/integrations/webhook';
import { formatInstant } from '@/domain/shared/dates';
import { Badge } from '../../ui/badge';
import { Link } from '../../ui/link';
import { RowLink, Table } from '../ui/table';

const filters: [name: string, status?: DeliveryStatus][] = [
  ['All'],
  ['Waiting', 'pending'],
  ['Failed', 'failed'],
];

export function DeliveryState({ delivery: { status, attempts } }: { delivery: Delivery }): ReactNode {
  if (status === 'delivered') return <Badge tone="good">Delivered</Badge>;
  if (status === 'failed') return <Badge tone="bad">Failed</Badge>;
  return attempts.at(-1)?.succeeded === false ? <Badge tone="warn">Retrying</Badge> : <Badge>Waiting</Badge>;
}

export function describeAnswer({ succeeded, statusCode }: Attempt): string {
  if (statusCode === null) return succeeded ? 'Handled' : 'Did not get through';
  const isRedirect = statusCode >= 300 && statusCode < 400;
  return `Answered ${statusCode}${isRedirect ? ', a redirect, which is not followed' : ''}`;
}

export function DeliveryTable({
  webhookId,
  status,
  deliveries,
  shop,
}: {
  webhookId: number;
  status?: DeliveryStatus;
  deliveries: Delivery[];
  shop: Locality;
}): ReactNode {
  return (
    <section>
      <div className="mb-2 flex flex-wrap items-center justify-between gap-x-4">
        <h2 className="text-xl">Deliveries</h2>
        <nav aria-label="Which deliveries" className="flex gap-4">
          {filters.map(([name, shown]) => (
            <Link
              key={name}
              href={`${adminWebhookUrl(webhookId)}${shown ? `?status=${shown}` : ''}`}
              aria-current={shown === status ? 'true' : undefined}
              className="flex min-h-11 min-w-6 items-center link aria-[current]:font-semibold aria-[current]:text-ink aria-[current]:no-underline"
            >
              {name}
            </Link>
          ))}
        </nav>
      </div>
      <Table
        label="Deliveries"
        headings={['Event', 'Queued', 'Last attempt', 'State']}
        wideOnly={['Last attempt']}
        empty={status ? 'There are none.' : 'Nothing has been sent yet.'}
      >
        {deliveries.map((delivery) => (
          <tr key={delivery.id}>
            <td>
              <RowLink href={adminWebhookUrl(webhookId, delivery.id)}>{delivery.type}</RowLink>
            </td>
            <td className="text-muted">{formatInstant(delivery.createdAt, shop)}</td>
            <td>{delivery.attempts.slice(-1).map(describeAnswer)}</td>
            <td>
              <DeliveryState delivery={delivery} />
            </td>
          </tr>
        ))}
      </Table>
    </section>
  );
}
