import ipaddr from 'ipaddr.js';

export interface Connection {
  host: string;
  port: number;
  security: 'tls' | 'starttls' | 'none';
  username: string;
  password: string;
}

export function isLoopback(hostname: string): boolean {
  const host = hostname.replace(/^\[|\]$/g, '').toLowerCase();
  return ipaddr.isValid(host) ? ipaddr.process(host).range() === 'loopback' : host === 'localhost';
}

/** Both nodemailer and imapflow name these faults only in Node's or OpenSSL's words. */
const HINTS: [pattern: RegExp, hint: string][] = [
  [/ENOTFOUND|EAI_AGAIN/, 'No server has that name. Check its spelling.'],
  [/ECONNREFUSED/, 'Nothing is listening on that port. Check the server and the port.'],
  [/wrong version number|packet length too long/i, 'That port does not start with SSL/TLS. Try STARTTLS.'],
  [/certificate|altnames/i, 'The server’s certificate cannot be trusted. Check the server’s name.'],
  [/STARTTLS/, 'The server offers no encryption on that port, so it was not given the password.'],
  [/greeting/i, 'The server did not answer. Check the port, or try SSL/TLS.'],
  [
    /timeout|timed ?out|required time/i,
    'The server did not answer in time. Check the port, and that the shop’s hosting does not block it.',
  ],
];

/** Puts what to do about a failure to connect in front of its message, if the failure is a known one. */
export function withHint(message: string): string {
  const [, hint] = HINTS.find(([pattern]) => pattern.test(message)) ?? [];
  return hint ? `${hint} (${message.trim()})` : message;
}

export const SIGN_IN_REFUSED =
  'The server refused the user name or password. Many providers want an app password, made in your account’s security settings.';
