import { z } from 'zod';
import { mailAccountFields, type Preset } from '../mail/mail-server';
import { typedCode, typedLine } from '../shared/typed-text';

export const DAY_MS = 24 * 60 * 60 * 1000;

/** How many times the shop tries to file a message. The waits between double, and add up to about a day and a half. */
export const MOST_TRIES = 11;

export const imapPresets: Preset[] = [
  { name: 'Fastmail', host: 'imap.fastmail.com', port: 993, security: 'tls' },
  { name: 'Gmail', host: 'imap.gmail.com', port: 993, security: 'tls' },
  { name: 'iCloud', host: 'imap.mail.me.com', port: 993, security: 'tls' },
  { name: 'Yahoo', host: 'imap.mail.yahoo.com', port: 993, security: 'tls' },
];

/** How far back a newly connected mailbox is read, in days. */
export const backlogs = {
  '0': 'Only mail that arrives from now on',
  '7': 'Mail from the last 7 days too',
  '30': 'Mail from the last 30 days too',
} as const;

export const mailboxForm = mailAccountFields.extend({
  username: typedCode('Enter the user name, which is often the e-mail address.', 254),
  folder: typedLine('Enter a folder, such as INBOX.').overwrite((name) => name.replace(/^inbox$/i, 'INBOX')),
  backlogDays: z.enum(Object.keys(backlogs), 'Choose one of these.').default('0').transform(Number),
});

export type TypedMailbox = z.infer<typeof mailboxForm>;

/** How far a folder has been read. IMAP numbers a folder's messages in rising order, with UIDs. */
export interface Position {
  /** The server changes this when it numbers the messages afresh. */
  uidValidity: number;
  /** Every message up to this one has been considered. */
  lastUid: number;
  /** The messages up to this one were already there when the shop first saw this numbering. */
  lastOldUid: number;
}

/**
 * Whether a message is recent enough to be filed. Moving a mailbox to another server can make years of mail seem to
 * have just arrived, so a message that was already there is judged by its Date header too. A new message is only checked
 * for being old mail that was moved into the folder, with a day's allowance for the server's clock.
 */
export function isWanted(
  { uid, arrivedAt, sentAt = arrivedAt }: { uid: number; arrivedAt: Date; sentAt?: Date },
  { since, lastOldUid }: { since: Date; lastOldUid: number },
): boolean {
  if (uid > lastOldUid) return arrivedAt.getTime() >= since.getTime() - DAY_MS;
  return arrivedAt >= since && sentAt >= since;
}

/** After an hour, someone may have answered from the mailbox itself, and an acknowledgement would only confuse. */
export function isTooLateToAcknowledge(arrivedAt: Date, now: Date): boolean {
  return now.getTime() - arrivedAt.getTime() > DAY_MS / 24;
}
