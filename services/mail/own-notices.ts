import { siteUrl } from '@/infrastructure/environment';

const HEADER = 'X-Bespoke-Notice';

/** Marks mail that is no part of a conversation, and whose links may open an account or an order. */
export function noticeHeader(): Record<string, string> {
  return { [HEADER]: siteUrl().hostname };
}

/** Whether a raw message is one of this shop's notices, or quotes one with its headers as a bounce does. */
export function holdsOwnNotice(raw: Buffer): boolean {
  const marks = raw.toString('latin1').matchAll(new RegExp(`^${HEADER}:\\s*(\\S+)`, 'gim'));
  return [...marks].some(([, host]) => host === siteUrl().hostname);
}
