import type { ReactNode } from 'react';
import type { Locality } from '@/db/repositories/settings/settings';
import { adminTicketUrl, DEFAULT_DEPARTMENT, type TicketSummary } from '@/domain/help-desk/ticket';
import { formatInstant } from '@/domain/shared/dates';
import { TicketBadge } from '../../help-desk/conversation';
import { RowLink, Table } from '../ui/table';

export function TicketTable({ tickets, shop }: { tickets: TicketSummary[]; shop: Locality }): ReactNode {
  return (
    <Table
      label="Tickets"
      headings={['Subject', 'From', 'State', 'With', 'Updated']}
      wideOnly={['From', 'With', 'Updated']}
      empty="No tickets here."
    >
      {tickets.map((ticket) => (
        <tr key={ticket.id}>
          <td className="min-w-40">
            <RowLink href={adminTicketUrl(ticket)}>{ticket.subject}</RowLink>{' '}
            <span className="text-muted">#{ticket.id}</span>
          </td>
          <td className="min-w-32">
            {ticket.person.name} <span className="block text-xs text-muted">{ticket.person.email}</span>
          </td>
          <td>
            <TicketBadge status={ticket.status} />
          </td>
          <td className="whitespace-nowrap">
            {ticket.department ?? DEFAULT_DEPARTMENT}{' '}
            <span className="block text-xs text-muted">{ticket.assignee ?? 'Unassigned'}</span>
          </td>
          <td className="whitespace-nowrap text-muted">{formatInstant(ticket.updatedAt, shop)}</td>
        </tr>
      ))}
    </Table>
  );
}
