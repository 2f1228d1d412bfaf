import { headers } from 'next/headers';
import { notFound, redirect } from 'next/navigation';
import { cache } from 'react';
import { signInUrl } from '@/domain/accounts/return-path';
import { hasRole, type Role, type User } from '@/domain/accounts/user';
import { CLIENT_IP_HEADER } from '@/infrastructure/environment';
import { readSession, type Session } from '@/services/accounts/session';

/** Who is signed in, checked against the database once for each request. */
export const currentSession = cache(readSession);

/** Sends a visitor to sign in, and afterwards to `returnTo`. */
export async function requireSession(returnTo: string): Promise<Session> {
  return (await currentSession()) ?? redirect(signInUrl(returnTo));
}

export async function requireUser(returnTo: string): Promise<User> {
  return (await requireSession(returnTo)).user;
}

/** For every admin page and action. To a user without the role, they do not exist. */
export async function requireRole(role: Role, returnTo = '/admin'): Promise<User> {
  const user = await requireUser(returnTo);
  return hasRole(user, role) ? user : notFound();
}

/** The network address that rate limits count by. */
export async function clientIp(): Promise<string> {
  return (await headers()).get(CLIENT_IP_HEADER) ?? '';
}
