/** A message in plain words. Its HTML and text parts are both made from this when it is sent. */
export interface Mail {
  to: string;
  subject: string;
  blocks: (string | { heading: string; lines: string[] })[];
  /** A link to a path on this site. */
  action?: { label: string; path: string };
  /** Lesser links to paths on this site, for the foot of the message. */
  links?: { label: string; path: string }[];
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
