import { LRUCache } from 'lru-cache';
import { getToken } from 'next-auth/jwt';
import { getCookieKey } from '@/db/repositories/settings/installation';
import type { SignedInUser } from '@/domain/accounts/user';
import { siteUrl } from '@/infrastructure/environment';
import { readCookie } from '@/infrastructure/http/cookies';
import { findSignedInUser } from './find-signed-in-user';

// Reads the cookie that session.ts has next-auth write. It needs nothing of Next, so the server can use it too.

export interface Session {
  user: SignedInUser;
  token: string;
}

/** The prefix stops another subdomain from setting the cookie. Browsers allow it only with TLS. */
export function hostCookieName(name: string): string {
  return siteUrl().protocol === 'https:' ? `__Host-${name}` : name;
}

export function sessionCookieName(): string {
  return hostCookieName('session');
}

/** Unsealing costs more than most requests do. The session's row, and not the seal, says whether it has ended. */
const unsealed = new LRUCache<string, string>({ max: 2_000, ttl: 10 * 60 * 1_000 });

/** The token that a Cookie header's session cookie seals. A cookie that has expired, or is another shop's, has none. */
export async function sessionTokenOf(cookieHeader: string | undefined): Promise<string | undefined> {
  const cookieName = sessionCookieName();
  const sealed = readCookie(cookieHeader, cookieName);
  if (!sealed) return undefined;
  const secret = await getCookieKey();
  const key = `${secret} ${sealed}`;
  const known = unsealed.get(key);
  if (known) return known;
  const req = { headers: { cookie: `${cookieName}=${encodeURIComponent(sealed)}` } };
  const token = (await getToken({ req, cookieName, secret }))?.sub;
  if (token) unsealed.set(key, token);
  return token;
}

/** Who a Cookie header signs in, checked against the database. */
export async function sessionFromCookie(
  cookieHeader: string | undefined,
  ip: string,
): Promise<Session | undefined> {
  const token = await sessionTokenOf(cookieHeader);
  const user = token && (await findSignedInUser(token, ip));
  return user ? { user, token } : undefined;
}
