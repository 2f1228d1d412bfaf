import { cookies, headers } from 'next/headers';
import NextAuth, { AuthError } from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import { createSession, deleteSession, findSessionUser } from '@/db/repositories/accounts/sessions';
import type { Account } from '@/db/repositories/accounts/users';
import { getCookieKey } from '@/db/repositories/settings/installation';
import type { SignedInUser } from '@/domain/accounts/user';
import { limits } from '@/domain/shared/limits';
import { CLIENT_IP_HEADER, siteUrl } from '@/infrastructure/environment';
import { findSignedInUser } from './find-signed-in-user';

// The only module that knows of next-auth. Its cookie seals one thing, the token of a row in `sessions`,
// so a sign-in can be ended from elsewhere. None of its routes is mounted: the server actions are the only way in.

const isSecure = (): boolean => siteUrl().protocol === 'https:';
const cookieName = (): string => (isSecure() ? '__Host-session' : 'session');

const { auth, signIn, signOut } = NextAuth(async () => ({
  secret: await getCookieKey(),
  trustHost: true,
  // A cookie that has expired, or that another shop on this host set, only means that nobody is signed in.
  logger: {
    error: (error) => {
      if (!(error instanceof AuthError && error.type === 'JWTSessionError')) console.error(error);
    },
  },
  useSecureCookies: isSecure(),
  cookies: { sessionToken: { name: cookieName() } },
  session: { strategy: 'jwt', maxAge: limits.sessionDays * 24 * 60 * 60 },
  providers: [
    Credentials({
      authorize: async ({ token }) =>
        typeof token === 'string' && (await findSessionUser(token)) ? { id: token } : null,
    }),
  ],
  callbacks: { session: ({ session, token }) => ({ ...session, user: { id: token.sub } }) },
}));

export interface Session {
  user: SignedInUser;
  token: string;
}

export async function readSession(): Promise<Session | undefined> {
  if (!(await cookies()).has(cookieName())) return undefined;
  const token = (await auth())?.user?.id;
  const user = token && (await findSignedInUser(token, (await headers()).get(CLIENT_IP_HEADER) ?? ''));
  return user ? { user, token } : undefined;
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
