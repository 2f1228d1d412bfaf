import path from 'node:path';
import { isException } from './http/public-ip';
import { PlainError } from './plain-error';

// The settings that come from the environment. docs/operator/running.md describes them.

function wholeNumber(
  name: string,
  text: string | undefined,
  least: number,
  most: number,
): number | undefined {
  if (!text) return undefined;
  if (!/^\d+$/.test(text) || Number(text) < least || Number(text) > most)
    throw new PlainError(`${name} must be a number from ${least} to ${most}, not "${text}".`);
  return Number(text);
}

export function port(): number {
  return wholeNumber('PORT', process.env.PORT, 1, 65_535) ?? 3000;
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

export function fixedMailFrom(): string | undefined {
  return process.env.MAIL_FROM || undefined;
}

/** The address that mail is sent from. `chosen` is the one from the admin. */
export function mailFrom(chosen?: string): string {
  return fixedMailFrom() ?? chosen ?? `shop@${siteUrl().hostname}`;
}

export function rateLimitsAreOn(): boolean {
  return process.env.RATE_LIMITS !== 'off';
}

/** The IP addresses and ranges of the proxies whose X-Forwarded-For header is trusted. */
export function trustedProxies(): string[] {
  return (process.env.TRUSTED_PROXIES ?? '').split(/[\s,]+/).filter(Boolean);
}

/** The server writes the client's IP address in this request header, replacing anything that the client sent in it. */
export const CLIENT_IP_HEADER = 'x-bespoke-client';

export function absoluteUrl(path: string): string {
  return new URL(path, siteUrl()).href;
}

/** The file that lists the shop's plug-ins, if it is not in the usual place. */
export function configFile(): string | undefined {
  return process.env.BESPOKE_CONFIG ? path.resolve(process.env.BESPOKE_CONFIG) : undefined;
}

/** Tests set this to use a fake Stripe. */
export function stripeApiUrl(): URL | undefined {
  return process.env.STRIPE_API_URL ? new URL(process.env.STRIPE_API_URL) : undefined;
}

/** Whether the shop can be reached only from its own machine. */
export function isLocalOnly(): boolean {
  const loopback = ['localhost', '127.0.0.1', '[::1]', '::1'];
  return loopback.includes(siteUrl().hostname) && loopback.includes(host());
}

export function logLevel(): string {
  const level = process.env.LOG_LEVEL || 'warn';
  if (!['info', 'warn', 'error'].includes(level))
    throw new PlainError(`LOG_LEVEL must be info, warn or error, not "${level}".`);
  return level;
}

/** Set when files go to an S3-compatible store. Its keys are the SDK's own settings, such as AWS_ACCESS_KEY_ID. */
export function bucketSettings(): { bucket: string; region: string; endpoint?: string } | undefined {
  const { S3_BUCKET: bucket, S3_ENDPOINT: endpoint, AWS_REGION: region } = process.env;
  if (endpoint && !(bucket && /^https?:\/\//.test(endpoint) && URL.canParse(endpoint)))
    throw new PlainError(
      'S3_ENDPOINT must be an address such as https://files.example.com, and needs S3_BUCKET.',
    );
  return bucket ? { bucket, region: region || 'us-east-1', endpoint: endpoint || undefined } : undefined;
}

/** How many processes serve requests, if the operator has chosen. */
export function workerCount(): number | undefined {
  return wholeNumber('WORKERS', process.env.WORKERS, 1, 64);
}

/** How many database connections this instance may open, if the operator has chosen. */
export function databaseConnections(): number | undefined {
  return wholeNumber('DATABASE_CONNECTIONS', process.env.DATABASE_CONNECTIONS, 15, 10_000);
}

export function metricsToken(): string | undefined {
  return process.env.METRICS_TOKEN || undefined;
}

/** The private addresses that webhooks may go to. */
export function webhookAllowedAddresses(): string[] {
  const entries = (process.env.WEBHOOK_ALLOWED_ADDRESSES ?? '')
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const wrong = entries.find((entry) => !isException(entry));
  if (wrong)
    throw new PlainError(
      `WEBHOOK_ALLOWED_ADDRESSES must list IP addresses, ranges or host names, such as 10.0.0.5 or 10.0.0.0/24, not "${wrong}".`,
    );
  return entries;
}
