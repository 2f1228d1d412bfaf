import { z } from 'zod';
import { listStaff } from '@/db/repositories/accounts/users';
import { listDepartments } from '@/db/repositories/help-desk/departments';
import { findAnyTicket, findTicketSummaries } from '@/db/repositories/help-desk/find-tickets';
import { replyAsStaff } from '@/db/repositories/help-desk/write-tickets';
import { listUpdatedTickets, lockTicket } from '@/db/repositories/integrations/api-lists';
import { ticketJson, ticketSummaryJson } from '@/domain/integrations/ticket-json';
import { pick } from '@/domain/shared/pick';
import { fail, ok, type Result } from '@/domain/shared/result';
import { getFile } from '@/infrastructure/files/storage';
import { attachmentKey } from '@/services/help-desk/attachments';
import { changeTicket, NO_SUCH_TICKET, openTicketFor } from '@/services/help-desk/manage-ticket';
import { adminRoute } from '../../admin/admin-route';
import { rowIdText, toUpdatedPage, updatedQuery } from '../../admin/pages';
import { jsonBody } from '../../bodies';
import { fileAnswer } from '../../send-file';
import * as schemas from './ticket-schemas';

type Ticket = z.input<typeof schemas.ticket>;

const tag = 'Tickets';
const ticketParams = z.object({ number: rowIdText });
const about = ({ number }: Ticket): `ticket:${string}`[] => [`ticket:${number}`];

async function read(number: number): Promise<Result<Ticket>> {
  const found = await findAnyTicket(number);
  return found ? ok(ticketJson(found)) : NO_SUCH_TICKET;
}

async function current({ params }: { params: { number: number } }): Promise<Result<Ticket>> {
  await lockTicket(params.number);
  return read(params.number);
}

export const ticketRoutes = [
  adminRoute({
    method: 'GET',
    path: '/tickets',
    tag,
    summary: 'List tickets, without their messages',
    scope: 'tickets:read',
    query: updatedQuery.extend({ status: schemas.ticketStatus.optional(), customerId: rowIdText.optional() }),
    answer: schemas.ticketPage,
    handle: async ({ query }) =>
      ok(
        await toUpdatedPage(await listUpdatedTickets(query), async (ids) =>
          (await findTicketSummaries(ids)).map((found) => [found.id, ticketSummaryJson(found)] as const),
        ),
      ),
  }),
  adminRoute({
    method: 'POST',
    path: '/tickets',
    tag,
    summary: 'Open a ticket with a customer’s question',
    scope: 'tickets:write',
    body: jsonBody(schemas.newTicket),
    answer: schemas.ticket,
    about,
    async handle({ caller, body }) {
      const opened = await openTicketFor(body, caller);
      return opened.ok ? read(opened.value) : opened;
    },
  }),
  adminRoute({
    method: 'GET',
    path: '/tickets/{number}',
    tag,
    summary: 'Read a ticket and its messages',
    scope: 'tickets:read',
    params: ticketParams,
    answer: schemas.ticket,
    handle: ({ params }) => read(params.number),
  }),
  adminRoute({
    method: 'PATCH',
    path: '/tickets/{number}',
    tag,
    summary: 'Assign, close or reopen a ticket',
    scope: 'tickets:write',
    params: ticketParams,
    body: jsonBody(schemas.ticketChanges),
    answer: schemas.ticket,
    current,
    async handle({ caller, params, body }) {
      const changed = await changeTicket(params.number, body, caller);
      return changed.ok ? read(params.number) : changed;
    },
  }),
  adminRoute({
    method: 'POST',
    path: '/tickets/{number}/messages',
    tag,
    summary: 'Reply to a ticket',
    description: 'The reply is e-mailed to the customer, and is signed as the shop.',
    scope: 'tickets:write',
    params: ticketParams,
    body: jsonBody(schemas.ticketReply),
    answer: schemas.ticket,
    current,
    about,
    async handle({ caller, params, body }) {
      const sent = await replyAsStaff(caller, params.number, body.text, body.close ? 'closed' : 'answered');
      return sent.ok ? read(params.number) : sent;
    },
  }),
  adminRoute({
    method: 'GET',
    path: '/tickets/{number}/attachments/{id}',
    tag,
    summary: 'Download an attachment',
    scope: 'tickets:read',
    params: ticketParams.extend({ id: z.uuid() }),
    answer: fileAnswer('application/octet-stream'),
    async handle({ params }) {
      const messages = (await findAnyTicket(params.number))?.messages ?? [];
      const found = messages.flatMap(({ attachments }) => attachments).find(({ id }) => id === params.id);
      const bytes = found && (await getFile(attachmentKey(found.id)));
      return bytes
        ? ok(new File([bytes], found.name))
        : fail('not-found', 'This ticket has no such attachment.');
    },
  }),
  adminRoute({
    method: 'GET',
    path: '/help-desk',
    tag,
    summary: 'List the departments and staff that a ticket can be given to',
    scope: 'tickets:read',
    answer: schemas.helpDesk,
    async handle() {
      const [departments, staff] = await Promise.all([listDepartments(), listStaff('tickets:write')]);
      return ok({
        departments: departments.map((each) => pick(each, ['id', 'name'])),
        assignees: staff.map((each) => pick(each, ['id', 'name'])),
      });
    },
  }),
];
