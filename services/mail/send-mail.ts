import { discardMail, findMail, recordMailError } from '@/db/repositories/mail/outbox';
import { getShop } from '@/db/repositories/settings/settings';
import { threadHeaders } from '@/domain/help-desk/ticket-mail';
import type { Mail } from '@/domain/mail/mail';
import { mailFrom, siteUrl } from '@/infrastructure/environment';
import { describeFailure, sendBySmtp } from '@/infrastructure/mail/smtp';
import { renderMail } from './render-mail';

/** Every message except a reply written by staff is marked as automatic, so that it gets no out-of-office reply (RFC 3834). */
function headersOf({ thread }: Mail): Record<string, string> {
  return {
    ...(thread && threadHeaders(thread, siteUrl().hostname)),
    ...(!thread?.part && {
      'Auto-Submitted': thread ? 'auto-replied' : 'auto-generated',
      'X-Auto-Response-Suppress': 'OOF, AutoReply',
    }),
  };
}

/** Sends one message from the outbox. A failure is recorded there, and a temporary failure is rethrown so that the job retries. */
export async function sendMail(id: number, smtpUrl: string, { isLastTry = false } = {}): Promise<void> {
  const waiting = await findMail(id);
  if (!waiting) return;
  const { name, email } = await getShop();
  const { mail } = waiting;
  const replyTo = mail.thread?.replyTo || email;
  try {
    await sendBySmtp(smtpUrl, {
      from: { name, address: mailFrom() },
      to: { name: '', address: mail.to },
      replyTo: replyTo ? { name, address: replyTo } : undefined,
      headers: headersOf(mail),
      subject: mail.subject,
      ...renderMail(mail, name),
    });
  } catch (error) {
    const { reason, isPermanent } = describeFailure(error);
    await recordMailError(id, reason, { isFinal: isPermanent || isLastTry });
    if (isPermanent) return;
    throw error;
  }
  await discardMail(id);
}
