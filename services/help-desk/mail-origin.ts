import type { ParsedMail } from 'mailparser';
import addressparser from 'nodemailer/lib/addressparser';
import { decodeEncodedWords } from './repair-headers';

export interface Mailbox {
  name?: string;
  address?: string;
}

/** Headers that a group adds when it passes on someone's message: Google Groups, Mailman, Sympa, Groups.io and others. */
const GROUP_HEADERS = [
  'x-google-group-id',
  'x-original-sender',
  'mailing-list',
  'x-beenthere',
  'x-mailman-version',
];

export function headerValues({ headerLines }: ParsedMail, ...names: string[]): string[] {
  return names.flatMap((name) =>
    headerLines.filter(({ key }) => key === name).map(({ line }) => line.slice(line.indexOf(':') + 1).trim()),
  );
}

function says(mail: ParsedMail, name: string, pattern: RegExp): boolean {
  return headerValues(mail, name).some((value) => pattern.test(value));
}

function isListMail(mail: ParsedMail): boolean {
  return headerValues(mail, 'list-id', 'list-unsubscribe').length > 0 || says(mail, 'precedence', /list/i);
}

/** A newsletter has list headers too, but nobody can post to it, and it answers nothing. */
function cameThroughGroup(mail: ParsedMail): boolean {
  return (
    headerValues(mail, ...GROUP_HEADERS).length > 0 ||
    says(mail, 'list-post', /mailto:/i) ||
    (isListMail(mail) && headerValues(mail, 'in-reply-to', 'references').length > 0)
  );
}

/** A group puts its own address in From when the writer's domain has a strict DMARC policy, and names the writer elsewhere. */
export function findWriter(mail: ParsedMail, from: Mailbox = {}): Mailbox {
  if (!cameThroughGroup(mail)) return from;
  const groupAddresses: string[] =
    headerValues(mail, 'list-post', 'mailing-list', 'x-beenthere')
      .join(' ')
      .toLowerCase()
      .match(/[^\s<>:;?]+/g) ?? [];
  const isGroup = ({ address = '' }: Mailbox): boolean => groupAddresses.includes(address.toLowerCase());
  const [, nameBeforeVia] = /^'?(.*?)'? \(?via /.exec(from.name ?? '') ?? [];
  if (!isGroup(from) && nameBeforeVia === undefined) return from;

  const writer = headerValues(mail, 'x-original-from', 'x-original-sender', 'x-mailfrom', 'reply-to')
    .flatMap((value) => addressparser(Buffer.from(value, 'latin1').toString(), { flatten: true }))
    .find((mailbox) => mailbox.address && !isGroup(mailbox));
  if (!writer) return from;
  return { address: writer.address, name: decodeEncodedWords(writer.name) || nameBeforeVia };
}

/** Out-of-office notices, bounces and newsletters, by the marks of RFC 3834 and those that mail programs use instead. */
export function isAutomatic(mail: ParsedMail, sender: string): boolean {
  const isByMachine =
    says(mail, 'auto-submitted', /^(?!no\b)/i) ||
    says(mail, 'precedence', /junk|auto.reply/i) ||
    says(mail, 'return-path', /^<\s*>$/) ||
    says(mail, 'content-type', /^multipart\/report/i) ||
    headerValues(mail, 'x-autoreply', 'x-autorespond').length > 0 ||
    /^(mailer-daemon|postmaster|no-?reply|do-?not-?reply)@/.test(sender);
  // A group puts these marks on everything that it passes on.
  const isBulk =
    isListMail(mail) || says(mail, 'precedence', /bulk/i) || says(mail, 'x-auto-response-suppress', /all/i);
  return isByMachine || (isBulk && !cameThroughGroup(mail));
}

/** RFC 3834 advises against automatic answers to a list's mail. Exchange's distribution lists ask for none with their own header. */
export function wantsNoAutoReply(mail: ParsedMail): boolean {
  return cameThroughGroup(mail) || says(mail, 'x-auto-response-suppress', /all|oof|autoreply/i);
}
