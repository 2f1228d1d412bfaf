'use server';

import { refresh } from 'next/cache';
import { handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import { fileFields, type FormState } from '@/components/ui/form-state';
import { routeTicket, setTicketStatus } from '@/db/repositories/help-desk/write-tickets';
import { newReply, ticketRouting } from '@/domain/help-desk/ticket';
import { readId } from '@/domain/shared/ids';
import { ok } from '@/domain/shared/result';
import { answerTicket } from '@/services/help-desk/answer-ticket';

export async function replyAction(_previous: FormState, form: FormData): Promise<FormState> {
  const staff = await requirePermission('tickets:write');
  const then = form.has('close') ? 'closed' : 'answered';
  refresh();
  return handleForm(
    form,
    newReply,
    ({ body }) => answerTicket(staff, readId(form.get('id')), body, then, fileFields(form, 'files')),
    'Sent.',
  );
}

export async function routeTicketAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('tickets:write');
  refresh();
  return handleForm(
    form,
    ticketRouting,
    async (routing) => ok(await routeTicket(readId(form.get('id')), routing, user)),
    'Saved.',
  );
}

export async function closeTicketAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('tickets:write');
  await setTicketStatus(readId(form.get('id')), form.get('closed') === 'true' ? 'closed' : 'open', user);
  refresh();
  return {};
}
