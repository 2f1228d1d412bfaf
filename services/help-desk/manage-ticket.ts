import { logChange } from '@/db/repositories/access/authors';
import { listStaff } from '@/db/repositories/accounts/users';
import { listDepartments } from '@/db/repositories/help-desk/departments';
import { findAnyTicket } from '@/db/repositories/help-desk/find-tickets';
import { routeTicket, setTicketStatus, startTicket } from '@/db/repositories/help-desk/write-tickets';
import { lockTicket } from '@/db/repositories/integrations/api-lists';
import { transactAll } from '@/db/transaction';
import type { Author } from '@/domain/access/actor';
import type { Ticket } from '@/domain/help-desk/ticket';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';

export const NO_SUCH_TICKET = fail('not-found', 'There is no such ticket.');

type Changes = Partial<Pick<Ticket, 'status' | 'assigneeId' | 'departmentId'>>;

async function refuseUnknown({ assigneeId, departmentId }: Changes): Promise<Failure | undefined> {
  if (departmentId && !(await listDepartments()).some(({ id }) => id === departmentId))
    return fail('invalid', 'There is no such department.', 'departmentId');
  if (assigneeId && !(await listStaff('tickets:write')).some(({ id }) => id === assigneeId))
    return fail('invalid', 'That is not a member of staff who can answer tickets.', 'assigneeId');
  return undefined;
}

interface Question {
  name: string;
  email: string;
  subject: string;
  text: string;
  departmentId?: number | null;
  acknowledge: boolean;
}

/** Files a question that a customer asked somewhere else, and returns its number. Like a form, it proves nothing of who asked. */
export function openTicketFor(
  { name, email, text, ...ticket }: Question,
  author: Author,
): Promise<Result<number>> {
  return transactAll(async (tx) => {
    const refusal = await refuseUnknown(ticket);
    if (refusal) return refusal;
    const id = await startTicket(tx, ticket, { source: 'form', sender: email, senderName: name, body: text });
    await logChange(tx, author, 'tickets', `Opened ticket ${id}`);
    return ok(id);
  });
}

/** Makes all of the changes or none, and keeps whatever is not named. */
export function changeTicket(id: number, changes: Changes, author: Author): Promise<Result<undefined>> {
  return transactAll(async () => {
    await lockTicket(id);
    const before = await findAnyTicket(id);
    if (!before) return NO_SUCH_TICKET;
    const refusal = await refuseUnknown(changes);
    if (refusal) return refusal;
    const { status, assigneeId, departmentId } = { ...before, ...changes };
    if (assigneeId !== before.assigneeId || departmentId !== before.departmentId)
      await routeTicket(id, { assigneeId, departmentId }, author);
    if (status !== before.status) await setTicketStatus(id, status, author);
    return ok(undefined);
  });
}
