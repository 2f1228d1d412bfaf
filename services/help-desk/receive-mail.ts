import { createHmac } from 'node:crypto';
import { listDepartments } from '@/db/repositories/help-desk/departments';
import { fileMail, findRepeat, type Filed } from '@/db/repositories/help-desk/file-mail';
import { digest } from '@/db/tokens';
import { withoutPlusTag } from '@/domain/customers/bans';
import { readableEmail } from '@/domain/shared/email';
import { ok, type Result } from '@/domain/shared/result';
import { shopSecret } from '@/infrastructure/secrets';
import { refuseBanned } from '../accounts/bans';
import { limitRate } from '../accounts/rate-limit';
import { findSender } from '../mail/find-sender';
import { currentTranslator } from '../words/current-translator';
import { withAttachments } from './attachments';
import { readMail, type IncomingMail } from './read-mail';

/** The secret that a mail service must send with each incoming message. */
export function mailSecret(): string {
  return (
    process.env.MAIL_SECRET ||
    createHmac('sha256', shopSecret()).update('bespoke: incoming mail').digest('base64url')
  );
}

/** Hashes are compared, so that the time taken says nothing of the secret. */
export function isMailSecret(shown: string): boolean {
  return digest(shown) === digest(mailSecret());
}

/** Files one raw message. */
export async function receiveMail(raw: Buffer): Promise<Result<Filed>> {
  const mail = await readMail(raw, await currentTranslator());
  return mail.ok ? fileIncoming(mail.value) : mail;
}

/** Anyone can write any From address, so this never ties a ticket to an order. */
export async function fileIncoming(mail: IncomingMail): Promise<Result<Filed>> {
  const { subject, recipients, references, files, noAutoReply, ...message } = mail;
  const { sender } = message;
  // A refusal would be bounced to an address that may well be forged.
  if (await refuseBanned('', { email: sender, name: message.senderName }))
    return ok({ ticket: null, created: false });
  const repeat = await findRepeat(message);
  if (repeat) return ok(repeat);

  const departments = await listDepartments();
  const [department] = recipients.flatMap(
    (to) =>
      departments.find(({ address }) => address === readableEmail(to)) ??
      departments.find(({ address }) => address === withoutPlusTag(to)) ??
      [],
  );
  const { from } = await findSender();
  const isOurs = [readableEmail(from), ...departments.map(({ address }) => address)].includes(sender);
  const automatic = message.automatic || isOurs;
  // The limit ends a loop with a robot that neither marks its mail nor quotes ours.
  const acknowledge = !automatic && !noAutoReply && !(await limitRate('acknowledgement', sender, sender));
  return withAttachments(files, (stored) =>
    fileMail(
      { subject, departmentId: department?.id, acknowledge },
      { ...message, automatic, source: 'mail', files: stored },
      references,
    ),
  );
}
