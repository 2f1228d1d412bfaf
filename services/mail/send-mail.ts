import { createTransport } from 'nodemailer';
import { discardMail, findMail, recordMailError } from '@/db/repositories/mail/outbox';
import { getShop } from '@/db/repositories/shop/settings';
import { mailFrom } from '../settings';
import { renderMail } from './render-mail';

/** Sends one message from the outbox. A failure is noted beside it and thrown, so that its job is tried again. */
export async function sendMail(id: number, smtpUrl: string): Promise<void> {
  const waiting = await findMail(id);
  if (!waiting) return;
  const { name, email } = await getShop();
  const { mail } = waiting;
  try {
    await createTransport(smtpUrl).sendMail({
      from: { name, address: mailFrom() },
      to: { name: '', address: mail.to },
      replyTo: email ? { name, address: email } : undefined,
      subject: mail.subject,
      ...renderMail(mail, name),
    });
  } catch (error) {
    await recordMailError(id, error instanceof Error ? error.message : String(error));
    throw error;
  }
  await discardMail(id);
}
