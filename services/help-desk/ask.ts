import type { z } from 'zod';
import { openTicket, replyAsCustomer } from '@/db/repositories/help-desk/write-tickets';
import type { User } from '@/domain/accounts/user';
import { attachmentLimits, fitsInMessage, type newQuestion } from '@/domain/help-desk/ticket';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { refuseBanned } from '../accounts/bans';
import { limitRate } from '../accounts/rate-limit';
import { withAttachments } from './attachments';

interface Sent {
  ip: string;
  files: File[];
}

async function refuse(
  person: Pick<User, 'email' | 'name'>,
  { ip, files }: Sent,
): Promise<Failure | undefined> {
  if (!fitsInMessage(files))
    return fail('too-large', message('question.attachAtMost', attachmentLimits), 'files');
  return (await refuseBanned(ip, person)) ?? limitRate('question', person.email, ip);
}

/** Starts a ticket from a form. For a signed-in user, the name and e-mail address in the form are ignored. */
export async function askQuestion(
  { website, subject, body, departmentId, ...typed }: z.infer<typeof newQuestion>,
  { user, orderId, ...sent }: Sent & { user?: User; orderId?: number },
): Promise<Result<unknown>> {
  if (website) return ok(undefined);
  const person = user ?? typed;
  const refusal = await refuse(person, sent);
  if (refusal) return refusal;
  return withAttachments(sent.files, (files) =>
    openTicket(
      { subject, departmentId, orderId, language: currentAudience().language, acknowledge: true },
      { source: user ? 'account' : 'form', sender: person.email, senderName: person.name, body, files },
    ),
  );
}

export async function addToQuestion(
  user: User,
  ticketId: number,
  body: string,
  sent: Sent,
): Promise<Result<unknown>> {
  return (
    (await refuse(user, sent)) ??
    withAttachments(sent.files, (files) => replyAsCustomer(user, ticketId, body, files))
  );
}
