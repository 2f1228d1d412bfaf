import type { Phrase } from '../shared/phrase';
import type { Translator } from '../words/translator';

/** What a mail says. It is put into words when it is sent, and its HTML and text parts are both made from those. */
export interface Mail<Words extends Phrase = Phrase> {
  to: string;
  /** The reader's language, if it is not the shop's first. */
  language?: string | null;
  /** Mail to staff is in English, as /admin is. */
  isForStaff?: true;
  subject: Words;
  blocks: (Words | { heading: Words; lines: Words[] })[];
  /** A link to a path on this site. */
  action?: { label: Words; path: string };
  /** Lesser links to paths on this site, for the foot of the message. */
  links?: { label: Words; path: string }[];
  /** For a message of a help desk conversation. */
  thread?: Thread;
  /** The help desk's stored files that go with it. */
  attachments?: { id: string; name: string }[];
}

export interface Thread {
  /** The ticket's secret key, which is part of the id of every message that we send about it. */
  key: string;
  /** The row of the staff reply, or 0 for the acknowledgement. */
  part: number;
  /** The ids of the customer's messages, oldest first. */
  references: string[];
  /** The department's address. */
  replyTo: string | null;
}

export function wordMail(t: Translator, mail: Mail): Mail<string> {
  const { subject, blocks, action, links } = mail;
  return {
    ...mail,
    subject: t.say(subject),
    blocks: blocks.map((block) =>
      typeof block === 'object' && 'heading' in block
        ? { heading: t.say(block.heading), lines: block.lines.map((line) => t.say(line)) }
        : t.say(block),
    ),
    action: action && { ...action, label: t.say(action.label) },
    links: links?.map((link) => ({ ...link, label: t.say(link.label) })),
  };
}
