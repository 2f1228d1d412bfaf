import { cookies, headers } from 'next/headers';
import NextAuth, { AuthError } from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import { createSession, deleteSession, findSessionUser } from '@/db/repositories/accounts/sessions';
import type { Account } from '@/db/repositories/accounts/users';
import { getCookieKey } from '@/db/repositories/settings/installation';
import { limits } from '@/domain/shared/limits';
import { CLIENT_IP_HEADER, siteUrl } from '@/infrastructure/environment';
import { sessionCookieName, sessionFromCookie, type Session } from './session-cookie';

// Only this module and session-cookie.ts know of next-auth. Its cookie seals one thing, the token of a row in `sessions`,
// so a sign-in can be ended from elsewhere. None of its routes is mounted: the server actions are the only way in.

const { signIn, signOut } = NextAuth(async () => ({
  secret: await getCookieKey(),
  trustHost: true,
  // A cookie that has expired, or that another shop on this host set, only means that nobody is signed in.
  logger: {
    error: (error) => {
      if (!(error instanceof AuthError && error.type === 'JWTSessionError')) console.error(error);
    },
  },
  useSecureCookies: siteUrl().protocol === 'https:',
  cookies: { sessionToken: { name: sessionCookieName() } },
  session: { strategy: 'jwt', maxAge: limits.sessionDays * 24 * 60 * 60 },
  providers: [
    Credentials({
      authorize: async ({ token }) =>
        typeof token === 'string' && (await findSessionUser(token)) ? { id: token } : null,
    }),
  ],
}));

export type { Session };

export async function readSession(): Promise<Session | undefined> {
  return sessionFromCookie(String(await cookies()), (await headers()).get(CLIENT_IP_HEADER) ?? '');
}

/** Signs in someone who has proved who they are. Returns false if their password has changed meanwhile. */
export async function startSession(account: Account): Promise<boolean> {
  const token = await createSession(account);
  if (token) await signIn('credentials', { token, redirect: false, redirectTo: '/' });
  return token !== undefined;
}

export async function endSession(): Promise<void> {
  const session = await readSession();
  if (session) await deleteSession(session.token);
  await signOut({ redirect: false, redirectTo: '/' });
}
