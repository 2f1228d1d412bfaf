import { findSavedMailServer } from '@/db/repositories/mail/mail-server';
import { mailFrom, smtpUrl } from '@/infrastructure/environment';
import type { SmtpServer } from '@/infrastructure/mail/smtp';
import { unsealAccount } from './mail-account';

/** How the shop sends mail now. The environment's settings win over those from the admin. */
export async function findSender(): Promise<{ server?: SmtpServer; from: string }> {
  const url = smtpUrl();
  if (url) return { server: url, from: mailFrom() };
  const saved = await findSavedMailServer();
  return { server: saved && unsealAccount(saved), from: mailFrom(saved?.fromAddress) };
}

/** While this is false, mail waits in the outbox. */
export async function canSendMail(): Promise<boolean> {
  return Boolean((await findSender()).server);
}
