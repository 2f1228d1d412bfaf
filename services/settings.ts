import path from 'node:path';
import { PlainError } from './plain-error';

/** The settings that come from the environment. docs/running.md describes them. */

export function port(): number {
  const text = process.env.PORT || '3000';
  if (!/^\d+$/.test(text) || Number(text) < 1 || Number(text) > 65_535) {
    throw new PlainError(`PORT must be a number from 1 to 65535, not "${text}".`);
  }
  return Number(text);
}

export function host(): string {
  return process.env.HOST || '127.0.0.1';
}

/** Where shoppers reach the shop. Links are built from this, never from a request's Host header. */
export function siteUrl(): URL {
  const name = ['127.0.0.1', '0.0.0.0', '::'].includes(host()) ? 'localhost' : host();
  const text = process.env.SITE_URL || `http://${name.includes(':') ? `[${name}]` : name}:${port()}`;
  if (!/^https?:\/\//.test(text) || !URL.canParse(text)) {
    throw new PlainError(`SITE_URL must be an address such as https://shop.example.com, not "${text}".`);
  }
  return new URL(text);
}

export function dataPath(...parts: string[]): string {
  return path.resolve(/* turbopackIgnore: true */ process.env.DATA_DIR || '.data', ...parts);
}

export function smtpUrl(): string | undefined {
  const text = process.env.SMTP_URL || undefined;
  if (text && !(/^smtps?:\/\//.test(text) && URL.canParse(text))) {
    throw new PlainError('SMTP_URL must be an address such as smtp://user:password@host:587.');
  }
  return text;
}

export function mailFrom(): string {
  return process.env.MAIL_FROM || `shop@${siteUrl().hostname}`;
}

export function rateLimitsAreOn(): boolean {
  return process.env.RATE_LIMITS !== 'off';
}

/** The addresses and ranges of proxies whose word on who the client is can be taken. */
export function trustedProxies(): string[] {
  return (process.env.TRUSTED_PROXIES ?? '').split(/[\s,]+/).filter(Boolean);
}

/** The server writes the client's address in this request header, over anything that the client sent in it. */
export const CLIENT_HEADER = 'x-bespoke-client';

export function absoluteUrl(path: string): string {
  return new URL(path, siteUrl()).href;
}

/** For tests, which stand a fake in for Stripe. */
export function stripeApiUrl(): URL | undefined {
  return process.env.STRIPE_API_URL ? new URL(process.env.STRIPE_API_URL) : undefined;
}

/** Whether the shop has no address but one on its own machine. */
export function isLocalOnly(): boolean {
  const loopback = ['localhost', '127.0.0.1', '[::1]', '::1'];
  return loopback.includes(siteUrl().hostname) && loopback.includes(host());
}
