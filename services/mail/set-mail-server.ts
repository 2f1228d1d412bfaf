import { deleteMailServer, findSavedMailServer, storeMailServer } from '@/db/repositories/mail/mail-server';
import { getShop } from '@/db/repositories/settings/settings';
import type { Actor } from '@/domain/access/actor';
import type { TypedMailServer } from '@/domain/mail/mail-server';
import { fail, ok, type Result } from '@/domain/shared/result';
import { mailFrom, smtpUrl } from '@/infrastructure/environment';
import { checkSmtp, explainSmtpFailure, sendBySmtp, type SmtpServer } from '@/infrastructure/mail/smtp';
import { findSender } from './find-sender';
import { connectionFrom, refuseUnlessAdministrator, sealAccount } from './mail-account';
import { composeMail } from './send-mail';

const SET_ON_SERVER = fail('conflict', 'The mail server is set by SMTP_URL, so it cannot be changed here.');

/** Waiting mail goes as soon as a server is saved, and a wrong password would fail it all. So the shop signs in first. */
export async function saveMailServer(actor: Actor, typed: TypedMailServer): Promise<Result<undefined>> {
  const refusal = refuseUnlessAdministrator(actor);
  if (refusal) return refusal;
  if (smtpUrl()) return SET_ON_SERVER;
  const connection = connectionFrom(typed, await findSavedMailServer());
  if (!connection.ok) return connection;
  try {
    await checkSmtp(connection.value);
  } catch (error) {
    return fail('unavailable', `Nothing was saved. ${explainSmtpFailure(error as Error)}`);
  }
  await storeMailServer({ ...sealAccount(connection.value), fromAddress: typed.fromAddress }, actor);
  return ok(undefined);
}

export async function removeMailServer(actor: Actor): Promise<Result<void>> {
  return refuseUnlessAdministrator(actor) ?? ok(await deleteMailServer(actor));
}

async function senderToTest(typed?: TypedMailServer): Promise<Result<{ server: SmtpServer; from: string }>> {
  if (!typed) {
    const { server, from } = await findSender();
    return server ? ok({ server, from }) : fail('conflict', 'No mail server is set.');
  }
  const connection = connectionFrom(typed, await findSavedMailServer());
  return connection.ok ? ok({ server: connection.value, from: mailFrom(typed.fromAddress) }) : connection;
}

/** Sends a message at once, with the typed settings or else the shop's own. It saves nothing, and gives the server's answer. */
export async function sendTestMail(
  actor: Actor,
  to: string,
  typed?: TypedMailServer,
): Promise<Result<string>> {
  const sender = refuseUnlessAdministrator(actor) ?? (await senderToTest(typed));
  if (!sender.ok) return sender;
  const mail = { to, subject: 'A test message', blocks: ['Your shop can send mail with these settings.'] };
  const message = composeMail(mail, await getShop(), sender.value.from);
  try {
    return ok(await sendBySmtp(sender.value.server, message, { isAwaited: true }));
  } catch (error) {
    return fail('unavailable', `The test message was not sent. ${explainSmtpFailure(error as Error)}`);
  }
}
