import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import postgres from 'postgres';
import { directEndpoint, RECONNECT_OPTIONS, type Endpoint } from './client';
import { readTls } from './tls';

export type { Endpoint };

/** Error codes meaning that the server wants an encrypted connection and got a plain one, or the reverse. */
const WRONG_ENCRYPTION = ['SSL_NOT_SUPPORTED', '28000'];
const NO_ANSWER = ['CONNECT_TIMEOUT', 'ECONNREFUSED', 'ENOTFOUND'];
const NOTIFICATION_WAIT_MS = 5_000;

/** A pooler gives its client a made-up process id, which differs from that of the server process that answers. */
async function isBehindPooler({ url, ssl }: Endpoint): Promise<boolean> {
  const sql = postgres(url, { ...RECONNECT_OPTIONS, ssl, max: 1, prepare: false });
  try {
    const rows = await sql`select pg_backend_pid() as pid`;
    return rows[0]?.pid !== rows.state.pid;
  } finally {
    await sql.end({ timeout: 1 });
  }
}

/** Tries the TLS settings that psql would try for a URL, and returns those that worked, for later connections to use. */
export async function findEndpoint(databaseUrl: string): Promise<Endpoint> {
  const { url, encryptions } = readTls(databaseUrl);
  const errors: NodeJS.ErrnoException[] = [];
  for (const ssl of encryptions) {
    try {
      return { url, ssl, isPooled: await isBehindPooler({ url, ssl }) };
    } catch (error) {
      errors.push(error as NodeJS.ErrnoException);
      if (errors.some(({ code = '' }) => NO_ANSWER.includes(code))) break;
    }
  }
  throw errors.find(({ code = '' }) => !WRONG_ENCRYPTION.includes(code)) ?? errors.at(-1);
}

/** A pooler in transaction mode accepts LISTEN and then passes nothing on, so the only way to know is to try. */
export async function deliversNotifications(): Promise<boolean> {
  const { url, ssl, isPooled } = directEndpoint();
  if (!isPooled) return true;
  const sql = postgres(url, { ...RECONNECT_OPTIONS, ssl, max: 1, prepare: false });
  const channel = `probe_${randomUUID().replaceAll('-', '')}`;
  try {
    let onNotification = (): void => undefined;
    const heard = new Promise<boolean>((resolve) => {
      onNotification = () => resolve(true);
    });
    await sql.listen(channel, onNotification);
    await sql.notify(channel, '');
    return await Promise.race([heard, setTimeout(NOTIFICATION_WAIT_MS, false, { ref: false })]);
  } finally {
    await sql.end({ timeout: 1 });
  }
}
