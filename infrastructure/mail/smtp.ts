import { createTransport, type SendMailOptions } from 'nodemailer';
import { isLoopback, SIGN_IN_REFUSED, withHint, type Connection } from './connection';

/** A URL such as smtp://user:password@host:587, or the same in parts. */
export type SmtpServer = string | Connection;

/** For when a person is waiting for the answer. Nodemailer's own limits are minutes long. */
const SHORT_WAITS = {
  dnsTimeout: 10_000,
  connectionTimeout: 10_000,
  greetingTimeout: 10_000,
  socketTimeout: 20_000,
};

/**
 * By default, nodemailer sends the password unencrypted to a server that offers no STARTTLS, so TLS is required here.
 * The URL can opt out with `requireTLS=false` or `ignoreTLS=true`.
 */
export function transportOptions(url: string): { url: string; requireTLS: boolean } {
  const { hostname, username, password, searchParams } = new URL(url);
  const allowsClear = searchParams.get('requireTLS') === 'false' || searchParams.get('ignoreTLS') === 'true';
  return { url, requireTLS: Boolean(username || password) && !isLoopback(hostname) && !allowsClear };
}

function openTransport(server: SmtpServer, waits = {}): ReturnType<typeof createTransport> {
  if (typeof server === 'string') return createTransport({ ...transportOptions(server), ...waits });
  const { host, port, security, username, password } = server;
  return createTransport({
    host,
    port,
    secure: security === 'tls',
    requireTLS: security === 'starttls',
    ignoreTLS: security === 'none',
    auth: username ? { user: username, pass: password } : undefined,
    ...waits,
  });
}

/** Gives the server's answer. */
export async function sendBySmtp(
  server: SmtpServer,
  message: SendMailOptions,
  { isAwaited = false } = {},
): Promise<string> {
  const { response } = await openTransport(server, isAwaited ? SHORT_WAITS : {}).sendMail(message);
  return response ?? '';
}

/** Connects and signs in, and sends nothing. */
export async function checkSmtp(server: SmtpServer): Promise<void> {
  await openTransport(server, SHORT_WAITS).verify();
}

const REFUSALS: Record<string, string> = {
  'MAIL FROM': 'The server will not send from that address.',
  'RCPT TO': 'The server will not send to that address.',
  DATA: 'The server refused the message.',
};

/** Says what went wrong in the owner's words, and then in the server's. */
export function explainSmtpFailure(error: Error): string {
  const { code, command = '', response } = error as { code?: string; command?: string; response?: string };
  const refusal = code === 'EAUTH' ? SIGN_IN_REFUSED : REFUSALS[command];
  return refusal && response ? `${refusal} It answered: ${response}` : withHint(error.message);
}

/** A 5xx reply is permanent: sending the same message again would fail in the same way (RFC 5321, section 4.2.1). */
export function describeFailure(
  error: unknown,
  server: SmtpServer = '',
): { reason: string; isPermanent: boolean } {
  if (!(error instanceof Error)) return { reason: String(error), isPermanent: false };
  const {
    command,
    response,
    responseCode = 0,
  } = error as { command?: string; response?: string; responseCode?: number };
  const isPermanent = responseCode >= 500;
  const optOut = typeof server === 'string' ? ', or allow this by adding ?requireTLS=false to SMTP_URL' : '';
  const reason =
    isPermanent && command === 'STARTTLS'
      ? `The mail server offers no encryption (${response}), so nothing was sent to it. Use a port that does${optOut}.`
      : error.message;
  return { reason, isPermanent };
}
