import ipaddr from 'ipaddr.js';
import { createTransport, type SendMailOptions } from 'nodemailer';

function isLoopback(hostname: string): boolean {
  const host = hostname.replace(/^\[|\]$/g, '').toLowerCase();
  return ipaddr.isValid(host) ? ipaddr.process(host).range() === 'loopback' : host === 'localhost';
}

/**
 * By default, nodemailer sends the password unencrypted to a server that offers no STARTTLS, so TLS is required here.
 * The URL can opt out with `requireTLS=false` or `ignoreTLS=true`.
 */
export function transportOptions(url: string): { url: string; requireTLS: boolean } {
  const { hostname, username, password, searchParams } = new URL(url);
  const allowsClear = searchParams.get('requireTLS') === 'false' || searchParams.get('ignoreTLS') === 'true';
  return { url, requireTLS: Boolean(username || password) && !isLoopback(hostname) && !allowsClear };
}

export async function sendBySmtp(url: string, message: SendMailOptions): Promise<void> {
  await createTransport(transportOptions(url)).sendMail(message);
}

/** A 5xx reply is permanent: sending the same message again would fail in the same way (RFC 5321, section 4.2.1). */
export function describeFailure(error: unknown): { reason: string; isPermanent: boolean } {
  if (!(error instanceof Error)) return { reason: String(error), isPermanent: false };
  const {
    command,
    response,
    responseCode = 0,
  } = error as { command?: string; response?: string; responseCode?: number };
  const isPermanent = responseCode >= 500;
  const reason =
    isPermanent && command === 'STARTTLS'
      ? `The mail server offers no encryption (${response}), so nothing was sent to it. Use a port that does, or allow this by adding ?requireTLS=false to SMTP_URL.`
      : error.message;
  return { reason, isPermanent };
}
