import { createTransport } from 'nodemailer';
import { discardMail, findMail, recordMailError } from '@/db/repositories/mail/outbox';
import { getShop } from '@/db/repositories/settings/settings';
import { threadHeaders } from '@/domain/help-desk/ticket-mail';
import type { Mail } from '@/domain/mail/mail';
import { mailFrom, siteUrl } from '@/infrastructure/environment';
import { describeFailure, transportOptions } from '@/infrastructure/mail/smtp';
import { renderMail } from './render-mail';

/** All but a person's reply is marked as automatic, so that no out-of-office notice answers it (RFC 3834). */
function headersOf({ thread }: Mail): Record<string, string> {
  return {
    ...(thread && threadHeaders(thread, siteUrl().hostname)),
    ...(!thread?.part && {
      'Auto-Submitted': thread ? 'auto-replied' : 'auto-generated',
      'X-Auto-Response-Suppress': 'OOF, AutoReply',
    }),
  };
}

/** Sends one message from the outbox. A failure is noted beside it. A temporary one is thrown, so that its job is tried again. */
export async function sendMail(id: number, smtpUrl: string, { isLastTry = false } = {}): Promise<void> {
  const waiting = await findMail(id);
  if (!waiting) return;
  const { name, email } = await getShop();
  const { mail } = waiting;
  const replyTo = mail.thread?.replyTo || email;
  try {
    await createTransport(transportOptions(smtpUrl)).sendMail({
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
