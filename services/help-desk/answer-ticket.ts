import { replyAsStaff } from '@/db/repositories/help-desk/write-tickets';
import type { Actor } from '@/domain/access/actor';
import { fitsInReply, REPLY_ATTACHMENT_RULE } from '@/domain/help-desk/ticket';
import { fail, type Result } from '@/domain/shared/result';
import { withAttachments } from './attachments';

/** Sends a staff reply with files, which are kept as privately as a customer's own. */
export async function answerTicket(
  staff: Actor,
  ticketId: number,
  body: string,
  then: 'answered' | 'closed',
  files: File[],
): Promise<Result<undefined>> {
  if (!fitsInReply(files)) return fail('too-large', `Attach ${REPLY_ATTACHMENT_RULE}.`, 'files');
  return withAttachments(files, (stored) => replyAsStaff(staff, ticketId, body, then, stored));
}
