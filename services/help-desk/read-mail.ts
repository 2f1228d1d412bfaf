import { createHash } from 'node:crypto';
import { simpleParser, type AddressObject, type ParsedMail } from 'mailparser';
import { NO_SUBJECT } from '@/domain/help-desk/ticket';
import { inMegabytes, limits } from '@/domain/shared/limits';
import { fail, ok, type Result } from '@/domain/shared/result';
import { email } from '@/domain/shared/typed-text';
import { english } from '@/domain/words/english';
import type { Translator } from '@/domain/words/translator';
import { displayName } from '../uploads/read-picture';
import { findWriter, headerValues, isAutomatic, wantsNoAutoReply } from './mail-origin';
import { textOf } from './mail-text';
import { splitMail } from './mime-parts';

export const MAIL_TOO_LARGE = `The message is larger than ${inMegabytes(limits.mailBytes)} MB.`;

export interface IncomingMail {
  mailId: string;
  sender: string;
  senderName: string;
  /** The address that it was delivered to comes first. */
  recipients: string[];
  subject: string;
  body: string;
  references: string[];
  automatic: boolean;
  /** A person may have written it, but it must get no automatic answer. */
  noAutoReply?: boolean;
  files: File[];
}

function mailboxes(field?: AddressObject | AddressObject[]): AddressObject['value'] {
  return [field ?? []].flat().flatMap(({ value }) => value.flatMap((mailbox) => mailbox.group ?? mailbox));
}

/** Only printable ASCII, since an id goes back out in the headers of our reply. */
function messageIds(values: string[]): string[] {
  return values.join(' ').match(/<[!-;=?-~]{1,250}>/g) ?? [];
}

function oneLine(text: string, length: number): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, length)
    .toWellFormed();
}

/** Attachments over a limit are dropped and named in the text. Text that is too long is cut short, and attached in full. */
function contentOf(mail: ParsedMail, words: string, t: Translator): Pick<IncomingMail, 'body' | 'files'> {
  const text = words.replace(/\r\n?/g, '\n').replaceAll('\0', '').trim();
  const all = mail.attachments.map(
    ({ content, filename, contentType }) =>
      new File(
        [new Uint8Array(content)],
        filename ?? (contentType === 'message/rfc822' ? 'message.eml' : 'attachment'),
      ),
  );
  const files = all
    .filter(({ size }) => size <= limits.attachmentBytes)
    .slice(0, limits.attachmentsPerMessage);
  const left = all.filter((file) => !files.includes(file)).map(({ name }) => displayName(name));
  const parts = [text.slice(0, limits.messageLength).toWellFormed()];
  if (text.length > limits.messageLength) {
    parts.push(t('incomingMessage.wholeTextIsAttached', { file: 'message.txt' }));
    files.push(new File([text], 'message.txt'));
  }
  if (left.length > 0)
    parts.push(
      t('incomingMessage.filesNotKept', {
        count: limits.attachmentsPerMessage,
        megabytes: inMegabytes(limits.attachmentBytes),
        files: left.slice(0, 20).join(', '),
      }),
    );
  return { body: parts.join('\n\n').trim(), files };
}

/** A pipe ends lines with LF and IMAP with CRLF, which alters an attachment unless it is in base64. */
function checksumOf({ content, checksum, headers }: ParsedMail['attachments'][number]): string {
  const encoding = headers.get('content-transfer-encoding');
  if (typeof encoding === 'string' && /base64/i.test(encoding)) return checksum;
  return createHash('md5')
    .update(content.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')
    .digest('hex');
}

/** The translator words any note that is added to the text. */
export async function readMail(raw: Buffer, t = english()): Promise<Result<IncomingMail>> {
  if (raw.length > limits.mailBytes) return fail('too-large', MAIL_TOO_LARGE);
  // A message that has been through a text editor may start with a byte-order mark or blank lines.
  const start = /^(\xEF\xBB\xBF)?\s*/.exec(raw.toString('latin1', 0, 100))?.[0].length;
  let mail: ParsedMail;
  let words: string;
  try {
    const { root, repaired } = await splitMail(raw.subarray(start));
    words = root ? textOf(root) : '';
    mail = await simpleParser(repaired, {
      keepCidLinks: true,
      skipHtmlToText: true,
      skipTextToHtml: true,
    });
  } catch (error) {
    return fail('invalid', `The message cannot be read: ${(error as Error).message}`);
  }
  const from = findWriter(mail, mailboxes(mail.from)[0]);
  const sender = email.safeParse(from.address).data;
  if (!sender) return fail('invalid', 'This is not an e-mail message with an address in its From header.');

  const delivered = headerValues(mail, 'x-original-to', 'delivered-to', 'envelope-to').map((value) =>
    value.replace(/[<>]/g, ''),
  );
  const addressed = [...mailboxes(mail.to), ...mailboxes(mail.cc)].map(({ address = '' }) => address);
  // With no id of its own, a message is known by its content. Trace headers differ between deliveries, so they are left out.
  // Its notes are taken in English, so that rewording them cannot make it look new.
  const fingerprint = createHash('sha256')
    .update(
      JSON.stringify([
        headerValues(mail, 'date', 'subject', 'to'),
        contentOf(mail, words, english()).body,
        mail.attachments.map(checksumOf),
      ]),
    )
    .digest('hex');
  return ok({
    ...contentOf(mail, words, t),
    sender,
    mailId:
      messageIds(headerValues(mail, 'message-id').map((id) => (id.includes('<') ? id : `<${id}>`)))[0] ??
      `<${fingerprint}@unknown.invalid>`,
    senderName: oneLine(from.name ?? '', 100) || sender,
    recipients: [...delivered, ...addressed],
    subject: oneLine(mail.subject ?? '', 200) || NO_SUBJECT,
    references: messageIds(headerValues(mail, 'references', 'in-reply-to')).slice(-200),
    automatic: isAutomatic(mail, sender),
    noAutoReply: wantsNoAutoReply(mail),
  });
}
