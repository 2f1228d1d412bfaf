import type { Mail, Thread } from '../mail/mail';
import { message } from '../shared/phrase';

/** The acknowledgement repeats nothing that was sent and names no order, since anyone can have it sent to any address. */
export function acknowledgementMail(to: string, ticketId: number, thread: Thread): Mail {
  return {
    to,
    subject: message('questionMail.subject', { id: ticketId }),
    blocks: [message('questionMail.thankYouForWriting'), message('questionMail.ignoreIfNotYou')],
    thread,
  };
}

export function replyMail(
  to: string,
  subject: string,
  body: string,
  thread: Thread,
  attachments?: Mail['attachments'],
): Mail {
  return {
    to,
    subject: /^re:/i.test(subject) ? subject : `Re: ${subject}`,
    blocks: body.split(/\n{2,}/),
    thread,
    attachments,
  };
}

/** The ticket keys in the ids that a reply refers to. */
export function threadKeysIn(references: string[]): string[] {
  return references.flatMap(
    (id) => /^<([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})\.\d+@/.exec(id)?.[1] ?? [],
  );
}

/** The headers that keep a conversation together. References has our first id too, as some relays replace Message-ID. */
export function threadHeaders({ key, part, references }: Thread, host: string): Record<string, string> {
  const id = (of: number): string => `<${key}.${of}@${host}>`;
  const answered = references.at(-1);
  return {
    'Message-ID': id(part),
    References: [id(0), ...references].join(' '),
    ...(answered && { 'In-Reply-To': answered }),
  };
}
