import { ImapFlow } from 'imapflow';
import { messageOf } from '../error-message';
import { SIGN_IN_REFUSED, withHint, type Connection } from './connection';

const CONNECT_MS = 15_000;
const SILENCE_MS = 60_000;

export interface ListedMessage {
  uid: number;
  bytes: number;
  arrivedAt: Date;
  /** What its Date header says. */
  sentAt?: Date;
}

/** A folder that is open for reading only, so nothing in it can be deleted, moved or marked as read. */
export interface Folder {
  uidValidity: number;
  /** No message that is there now has a higher UID. */
  highestUid: number;
  count: number;
  isConnected(): boolean;
  /** The UIDs above `afterUid`, in order. Servers compare whole days, so some may have arrived before `since`. */
  search(afterUid: number, since: Date): Promise<number[]>;
  list(uids: number[]): Promise<ListedMessage[]>;
  /** Undefined if the message has gone. */
  download(uid: number, maxBytes: number): Promise<Buffer | undefined>;
}

function readDate(value?: Date | string): Date | undefined {
  const date = new Date(value ?? NaN);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

async function openFolder(client: ImapFlow, path: string): Promise<Folder> {
  const { uidValidity, uidNext, exists } = await client.mailboxOpen(path, { readOnly: true });
  // Some servers leave out UIDNEXT.
  const last = uidNext ? undefined : await client.fetchOne('*', { uid: true });
  return {
    uidValidity: Number(uidValidity),
    highestUid: last ? last.uid : (uidNext || 1) - 1,
    count: exists,
    isConnected: () => client.usable,
    async search(afterUid, since) {
      if (exists === 0) return [];
      const uids = await client.search({ uid: `${afterUid + 1}:*`, since, deleted: false }, { uid: true });
      if (!uids) throw new Error('The server would not list its messages.');
      // A range that ends in * always includes the last message.
      return uids.filter((uid) => uid > afterUid).sort((a, b) => a - b);
    },
    async list(uids) {
      const query = { size: true, internalDate: true, headers: ['date'] };
      const rows = await client.fetchAll(uids, query, { uid: true });
      // The server also reports changes that other programs make, in rows that have no size.
      return rows.flatMap(({ uid, size, internalDate, headers }) =>
        size === undefined
          ? []
          : {
              uid,
              bytes: size,
              arrivedAt: readDate(internalDate) ?? new Date(),
              sentAt: readDate(/^date:(.*)/i.exec(headers?.toString() ?? '')?.[1]),
            },
      );
    },
    async download(uid, maxBytes) {
      const message = await client.fetchOne(uid, { source: { maxLength: maxBytes } }, { uid: true });
      if (message && message.source) return message.source;
      if (message || !client.usable) throw new Error('The server did not send the message.');
      return undefined;
    },
  };
}

/** Connects, and gives `read` the folder. The signal cuts the connection, which makes whatever is waiting on it throw. */
export async function withFolder<T>(
  { host, port, security, username, password }: Connection,
  path: string,
  signal: AbortSignal,
  read: (folder: Folder) => Promise<T>,
): Promise<T> {
  signal.throwIfAborted();
  const client = new ImapFlow({
    host,
    port,
    secure: security === 'tls',
    doSTARTTLS: security === 'starttls',
    auth: { user: username, pass: password },
    logger: false,
    disableAutoIdle: true,
    connectionTimeout: CONNECT_MS,
    greetingTimeout: CONNECT_MS,
    socketTimeout: SILENCE_MS,
  });
  // An error also fails the command that is waiting, but it would end the process if nothing listened.
  client.on('error', () => undefined);
  const close = (): void => client.close();
  signal.addEventListener('abort', close);
  try {
    await client.connect();
    const result = await read(await openFolder(client, path));
    await client.logout().catch(() => undefined);
    return result;
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  } finally {
    signal.removeEventListener('abort', close);
    close();
  }
}

export function explainImapFailure(error: unknown): string {
  const { authenticationFailed, mailboxMissing, responseText } = error as {
    authenticationFailed?: boolean;
    mailboxMissing?: boolean;
    responseText?: string;
  };
  const answer = responseText ? ` It answered: ${responseText}` : '';
  if (authenticationFailed) return `${SIGN_IN_REFUSED}${answer}`;
  if (mailboxMissing) return `The mailbox has no folder of that name.${answer}`;
  return answer ? `The server refused.${answer}` : withHint(messageOf(error));
}
