import { headers } from 'next/headers';
import { notFound } from 'next/navigation';
import { cache } from 'react';
import { canAny, isStaff } from '@/domain/access/actor';
import type { Grant } from '@/domain/access/permissions';
import { signInUrl } from '@/domain/accounts/return-path';
import { SECURITY_PATH } from '@/domain/accounts/second-factor';
import type { SignedInUser } from '@/domain/accounts/user';
import { CLIENT_IP_HEADER } from '@/infrastructure/environment';
import { readSession, type Session } from '@/services/accounts/session';
import { redirect } from './redirect';

/** Who is signed in, checked against the database once for each request. */
export const currentSession = cache(readSession);

/** Sends a visitor to sign in, and afterwards to `returnTo`. */
export async function requireSession(returnTo: string): Promise<Session> {
  return (await currentSession()) ?? redirect(signInUrl(returnTo));
}

export async function requireUser(returnTo: string): Promise<SignedInUser> {
  return (await requireSession(returnTo)).user;
}

/** Staff who lack a required second factor have no permissions, so they are sent to set one up, and not told that nothing is there. */
function refuse(user: SignedInUser): never {
  return user.needsSecondFactor ? redirect(SECURITY_PATH) : notFound();
}

/**
 * For every admin page and action. To a user without the permission, they do not exist. Given a list, any one of its
 * permissions is enough.
 */
export async function requirePermission(needed: Grant | Grant[], returnTo = '/admin'): Promise<SignedInUser> {
  const user = await requireUser(returnTo);
  return canAny(user, [needed].flat()) ? user : refuse(user);
}

/** For a page that every member of staff may open, and that shows each of them only what they may see. */
export async function requireStaff(returnTo = '/admin'): Promise<SignedInUser> {
  const user = await requireUser(returnTo);
  return isStaff(user) ? user : refuse(user);
}

/** The network address that rate limits count by. */
export async function clientIp(): Promise<string> {
  return (await headers()).get(CLIENT_IP_HEADER) ?? '';
}
