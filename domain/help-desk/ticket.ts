import { z } from 'zod';
import type { Entity } from '../customers/entity';
import { readId } from '../shared/ids';
import { inMegabytes, limits } from '../shared/limits';
import { message, type Phrase } from '../shared/phrase';
import { schemaError } from '../shared/schema-error';
import { email, typedLine, typedText } from '../shared/typed-text';

export const CONTACT_PATH = 'contact';

/** The values for a message that states the rule. */
export const attachmentLimits = {
  count: limits.attachmentsPerMessage,
  megabytes: inMegabytes(limits.attachmentBytes),
};

const ATTACHMENT_RULE = `at most ${limits.attachmentsPerMessage} files of ${inMegabytes(limits.attachmentBytes)} MB each`;

export const REPLY_ATTACHMENT_RULE = `${ATTACHMENT_RULE}, and ${inMegabytes(limits.replyAttachmentBytes)} MB in all`;

export function fitsInMessage(files: { size: number }[]): boolean {
  return (
    files.length <= limits.attachmentsPerMessage && files.every(({ size }) => size <= limits.attachmentBytes)
  );
}

export function fitsInReply(files: { size: number }[]): boolean {
  return (
    fitsInMessage(files) && files.reduce((total, { size }) => total + size, 0) <= limits.replyAttachmentBytes
  );
}

/** Where a ticket goes when no other department is chosen or addressed. */
export const DEFAULT_DEPARTMENT = 'General';

/** The subject that is stored for a mail that has none. */
export const NO_SUBJECT = '(No subject)';

export const ticketStatuses = {
  open: message('conversation.waitingForAReply'),
  answered: message('conversation.answered'),
  closed: message('conversation.closed'),
} as const;

export type TicketStatus = keyof typeof ticketStatuses;

export interface Department {
  id: number;
  name: string;
  address: string;
}

export interface Attachment {
  id: string;
  name: string;
  bytes: number;
}

export interface TicketSummary {
  id: number;
  subject: string;
  status: TicketStatus;
  person: Entity & { email: string };
  departmentId: number | null;
  department: string | null;
  assigneeId: number | null;
  assignee: string | null;
  orderNumber: string | null;
  updatedAt: Date;
}

export interface TicketMessage {
  id: number;
  /** `mail` and `form` prove nothing about who wrote; `account` and `staff` were signed in. */
  source: 'mail' | 'form' | 'account' | 'staff';
  senderName: string;
  sender: string;
  body: string;
  automatic: boolean;
  attachments: Attachment[];
  createdAt: Date;
}

export interface Ticket extends TicketSummary {
  messages: TicketMessage[];
}

const body = typedText(limits.messageLength).refine(
  (text) => text !== '',
  schemaError(message('question.writeYourMessage')),
);
const optionalId = z
  .string()
  .optional()
  .transform((text) => readId(text) || null);

export const newQuestion = z.object({
  name: typedLine(message('account.enterYourName'), 100),
  email,
  subject: typedLine(message('question.sayWhatItIsAbout')),
  body,
  departmentId: optionalId,
  /** Hidden from people, so only a program fills it in. */
  website: z.string().optional(),
});

export const newReply = z.object({ body });
export const ticketRouting = z.object({ assigneeId: optionalId, departmentId: optionalId });
export const departmentFields = z.object({ name: typedLine('Give it a name.', 60), address: email });

export function subjectOf({ subject }: { subject: string }): Phrase {
  return subject === NO_SUBJECT ? message('conversation.noSubject') : subject;
}

export function attachmentUrl(id: string): string {
  return `/files/attachments/${id}`;
}

export function ticketUrl({ id }: { id: number }): string {
  return `/account/questions/${id}`;
}

export function adminTicketUrl({ id }: { id: number }): string {
  return `/admin/help-desk/${id}`;
}

/** Separates a reply from the earlier mail quoted beneath it. A reply that is written between quotations is not split. */
export function splitQuoted(text: string): { fresh: string; quoted: string } {
  const lines = text.split('\n');
  const rule = lines.findIndex((line) => /^(-{3,} ?Original Message ?-{3,}|_{20,})$/i.test(line.trim()));
  const lastOwn = lines.findLastIndex((line) => line.trim() !== '' && !line.startsWith('>'));
  // "On 3 May, Sam wrote:" may have been wrapped on to a second line.
  const introduction = [lastOwn, lastOwn - 1].find(
    (first) =>
      lastOwn < lines.length - 1 && lines[lastOwn]?.trim().endsWith(':') && /\d/.test(lines[first] ?? ''),
  );
  const start = rule >= 0 ? rule : (introduction ?? lastOwn + 1);
  const fresh = lines.slice(0, start).join('\n').trim();
  return fresh ? { fresh, quoted: lines.slice(start).join('\n').trim() } : { fresh: text, quoted: '' };
}
