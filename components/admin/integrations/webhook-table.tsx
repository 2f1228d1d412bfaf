import type { ReactNode } from 'react';
import { adminWebhookUrl, receiverName, type Webhook } from '@/domain/integrations/webhook';
import { plural } from '@/domain/shared/plural';
import { Badge } from '../../ui/badge';
import { RowLink, Table } from '../ui/table';

const EVENTS_NAMED = 3;

export function webhookTitle(webhook: Webhook): string {
  return webhook.description || (webhook.handler ? `Plug-in: ${webhook.handler}` : receiverName(webhook));
}

export function WebhookState({ webhook: { paused, deliveries } }: { webhook: Webhook }): ReactNode {
  const { pending, retrying, failed } = deliveries;
  return (
    <span className="inline-flex flex-wrap gap-1.5">
      {paused ? <Badge tone="warn">Paused</Badge> : <Badge tone="good">On</Badge>}
      {pending > retrying && <Badge>{pending - retrying} waiting</Badge>}
      {retrying > 0 && <Badge tone="warn">{retrying} retrying</Badge>}
      {failed > 0 && <Badge tone="bad">{failed} failed</Badge>}
    </span>
  );
}

export function WebhookTable({ webhooks }: { webhooks: Webhook[] }): ReactNode {
  return (
    <Table
      label="Webhooks"
      headings={['Receiver', 'Events', 'State']}
      wideOnly={['Events']}
      empty="There are no webhooks yet."
    >
      {webhooks.map((webhook) => (
        <tr key={webhook.id}>
          <td className="wrap-anywhere">
            <RowLink href={adminWebhookUrl(webhook.id)}>{webhookTitle(webhook)}</RowLink>
            <p className="line-clamp-1 text-muted">{webhook.url}</p>
          </td>
          <td>
            {webhook.events.length > EVENTS_NAMED
              ? plural(webhook.events.length, 'event')
              : webhook.events.join(', ')}
          </td>
          <td>
            <WebhookState webhook={webhook} />
          </td>
        </tr>
      ))}
    </Table>
  );
}
