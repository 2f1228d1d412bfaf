import type { Ticket, TicketSummary } from '../help-desk/ticket';
import { pick } from '../shared/pick';

export function ticketSummaryJson(ticket: TicketSummary) {
  return {
    number: ticket.id,
    ...pick(ticket, ['subject', 'status', 'departmentId', 'assigneeId', 'orderNumber']),
    customer: pick(ticket.person, ['id', 'name', 'email']),
  };
}

export function ticketJson(ticket: Ticket) {
  return {
    ...ticketSummaryJson(ticket),
    messages: ticket.messages.map((message) => ({
      ...pick(message, ['id', 'source', 'sender', 'senderName', 'automatic', 'attachments']),
      text: message.body,
      createdAt: message.createdAt.toISOString(),
    })),
  };
}
