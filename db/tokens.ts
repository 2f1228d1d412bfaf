import { createHash, randomBytes } from 'node:crypto';

/** 256 random bits, safe in a cookie or a URL. */
export function newToken(): string {
  return randomBytes(32).toString('base64url');
}

export function isToken(value: unknown): value is string {
  return typeof value === 'string' && /^[\w-]{43}$/.test(value);
}

export function digest(text: string): string {
  return createHash('sha256').update(text).digest('base64url');
}
