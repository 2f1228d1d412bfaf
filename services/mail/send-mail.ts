import type { SendMailOptions } from 'nodemailer';
import { discardMail, findMail, queueAgain, recordMailError } from '@/db/repositories/mail/outbox';
import { getShop } from '@/db/repositories/settings/settings';
import type { Shop } from '@/db/schema/settings';
import { threadHeaders } from '@/domain/help-desk/ticket-mail';
import type { Mail } from '@/domain/mail/mail';
import { english } from '@/domain/words/english';
import type { Translator } from '@/domain/words/translator';
import { siteUrl } from '@/infrastructure/environment';
import { getFile } from '@/infrastructure/files/storage';
import { describeFailure, sendBySmtp, type SmtpServer } from '@/infrastructure/mail/smtp';
import { attachmentKey } from '../help-desk/attachments';
import { findSender } from './find-sender';
import { forReader } from './for-reader';
import { noticeHeader } from './own-notices';
import { renderMail } from './render-mail';

/** Every message except a reply written by staff is marked as automatic, so that it gets no out-of-office reply (RFC 3834). */
function headersOf({ thread }: Mail): Record<string, string> {
  return {
    ...(thread ? threadHeaders(thread, siteUrl().hostname) : noticeHeader()),
    ...(!thread?.part && {
      'Auto-Submitted': thread ? 'auto-replied' : 'auto-generated',
      'X-Auto-Response-Suppress': 'OOF, AutoReply',
    }),
  };
}

export function composeMail(
  mail: Mail,
  { name, email }: Shop,
  from: string,
  t: Translator = english(),
): SendMailOptions {
  const replyTo = mail.thread?.replyTo || email;
  return {
    from: { name, address: from },
    to: { name: '', address: mail.to },
    replyTo: replyTo ? { name, address: replyTo } : undefined,
    headers: headersOf(mail),
    subject: t.say(mail.subject),
    ...renderMail(mail, name, t),
  };
}

function loadAttachments({ attachments = [] }: Mail): Promise<SendMailOptions['attachments']> {
  return Promise.all(
    attachments.map(async ({ id, name }) => {
      const content = await getFile(attachmentKey(id));
      if (!content) throw new Error(`The attachment ${name} is missing from the shop’s files.`);
      return { filename: name, content, contentDisposition: 'attachment' as const };
    }),
  );
}

/**
 * Sends one message from the outbox, through the shop's mail server unless another is given. A failure is recorded there,
 * and a temporary failure is rethrown so that the job retries.
 */
export async function sendMail(id: number, through?: SmtpServer, { isLastTry = false } = {}): Promise<void> {
  const waiting = await findMail(id);
  if (!waiting) return;
  const sender = await findSender();
  const server = through ?? sender.server;
  // The server was removed a moment ago, and this process is about to stop taking mail from the queue.
  if (!server) return queueAgain(id);
  const shop = await getShop();
  const { mail, t } = await forReader(shop, waiting.mail);
  const message = composeMail(mail, shop, sender.from, t);
  try {
    await sendBySmtp(server, { ...message, attachments: await loadAttachments(mail) });
  } catch (error) {
    const { reason, isPermanent } = describeFailure(error, server);
    await recordMailError(id, reason, { isFinal: isPermanent || isLastTry });
    if (isPermanent) return;
    throw error;
  }
  await discardMail(id);
}
