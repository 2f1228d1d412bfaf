import { z } from 'zod';
import { newQuestion, newReply } from '@/domain/help-desk/ticket';
import { instantText, pageOf, rowId, updated } from '../../admin/pages';

const text = z.string();

export const ticketStatus = z.enum(['open', 'answered', 'closed']);

const summary = z.object({
  number: z.int(),
  subject: text,
  status: ticketStatus,
  customer: z.object({ id: z.int(), name: text, email: text }),
  departmentId: z.int().nullable(),
  assigneeId: z.int().nullable(),
  orderNumber: text.nullable(),
});

const message = z
  .object({
    id: z.int(),
    text,
    source: z
      .enum(['mail', 'form', 'account', 'staff'])
      .describe('Mail and forms prove nothing about who wrote'),
    sender: text,
    senderName: text,
    automatic: z.boolean().describe('Such as an out-of-office reply'),
    attachments: z.array(z.object({ id: z.uuid(), name: text, bytes: z.int() })),
    createdAt: instantText,
  })
  .meta({ id: 'TicketMessage' });

export const ticket = summary.extend({ messages: z.array(message) }).meta({ id: 'Ticket' });

export const ticketPage = pageOf(summary.extend(updated).meta({ id: 'ListedTicket' }), 'TicketPage');

export const newTicket = z
  .strictObject({
    ...newQuestion.pick({ name: true, email: true, subject: true }).shape,
    text: newQuestion.shape.body,
    departmentId: rowId.nullable().optional(),
    acknowledge: z.boolean().default(false).describe('Tell the customer by e-mail that it has arrived'),
  })
  .meta({ id: 'NewTicket' });

export const ticketReply = z
  .strictObject({ text: newReply.shape.body, close: z.boolean().default(false) })
  .meta({ id: 'TicketReply' });

export const ticketChanges = z
  .strictObject({ status: ticketStatus, assigneeId: rowId.nullable(), departmentId: rowId.nullable() })
  .partial()
  .meta({ id: 'TicketChanges' });

const named = z.array(z.object({ id: z.int(), name: text }));

export const helpDesk = z.object({ departments: named, assignees: named }).meta({ id: 'HelpDesk' });
