import { cookies, headers } from 'next/headers';
import { NextRequest, userAgent } from 'next/server';
import NextAuth, { AuthError, customFetch, type NextAuthConfig, type Profile } from 'next-auth';
import type { Provider } from 'next-auth/providers';
import Credentials from 'next-auth/providers/credentials';
import MicrosoftEntraID from 'next-auth/providers/microsoft-entra-id';
import { createSession, deleteSession, findSessionUser } from '@/db/repositories/accounts/sessions';
import type { StoredProvider } from '@/db/repositories/accounts/sign-in-providers';
import type { Account } from '@/db/repositories/accounts/users';
import { getCookieKey } from '@/db/repositories/settings/installation';
import { browserText } from '@/domain/accounts/browser';
import {
  callbackPath,
  MICROSOFT,
  providerProblems,
  readIdentity,
  type Identity,
} from '@/domain/accounts/sign-in-provider';
import { limits } from '@/domain/shared/limits';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import { absoluteUrl, CLIENT_IP_HEADER, siteUrl } from '@/infrastructure/environment';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { unseal } from '@/infrastructure/seal';
import { PROVIDER_TIMEOUT_MS } from './save-provider';
import { sessionCookieName, sessionFromCookie, sessionTokenOf, type Session } from './session-cookie';
import { signInCookieName } from './sign-in-cookies';

// Only this module and session-cookie.ts know of next-auth. Its cookie seals one thing, the token of a row in `sessions`,
// so a sign-in can be ended from elsewhere. None of its routes is mounted, and it starts no session for a provider:
// it only says whom the provider vouches for.

async function commonConfig(): Promise<Omit<NextAuthConfig, 'providers'>> {
  return {
    secret: await getCookieKey(),
    trustHost: true,
    useSecureCookies: siteUrl().protocol === 'https:',
    cookies: {
      sessionToken: { name: sessionCookieName() },
      state: { name: signInCookieName('state') },
      nonce: { name: signInCookieName('nonce') },
      pkceCodeVerifier: { name: signInCookieName('verifier') },
    },
    session: { strategy: 'jwt', maxAge: limits.sessionDays * 24 * 60 * 60 },
  };
}

const { signIn, signOut } = NextAuth(async () => ({
  ...(await commonConfig()),
  // A cookie that has expired, or that another shop on this host set, only means that nobody is signed in.
  logger: {
    error: (error) => {
      if (!(error instanceof AuthError && error.type === 'JWTSessionError')) console.error(error);
    },
  },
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

async function browserName(): Promise<string> {
  const { browser, os } = userAgent({ headers: await headers() });
  return browserText(browser.name, os.name);
}

/**
 * Signs in someone who has proved who they are, in place of whoever this browser had signed in. Returns false if their
 * password has changed meanwhile, or if they have a second factor and have not given its code.
 */
export async function startSession(account: Account, { hasGivenCode = false } = {}): Promise<boolean> {
  const { language } = currentAudience();
  const token = await createSession(account, { browser: await browserName(), hasGivenCode, language });
  if (!token) return false;
  const replaced = await sessionTokenOf(String(await cookies()));
  if (replaced) await deleteSession(replaced);
  await signIn('credentials', { token, redirect: false, redirectTo: '/' });
  return true;
}

export async function endSession(): Promise<void> {
  const session = await readSession();
  if (session) await deleteSession(session.token);
  await signOut({ redirect: false, redirectTo: '/' });
}

function describeProvider({ key, name, issuer, clientId }: StoredProvider, clientSecret: string): Provider {
  const settings = {
    issuer,
    clientId,
    clientSecret,
    checks: ['pkce', 'state', 'nonce'] satisfies ('pkce' | 'state' | 'nonce')[],
    // Left to itself, next-auth would build the callback URL from the Host header.
    authorization: {
      params: { scope: 'openid profile email', redirect_uri: absoluteUrl(callbackPath(key)) },
    },
    profile: () => ({}),
  };
  if (key === MICROSOFT) return MicrosoftEntraID(settings);
  return {
    ...settings,
    id: key,
    name,
    type: 'oidc',
    // The standard promises the address at the userinfo endpoint, and not in the ID token.
    idToken: false,
    [customFetch]: (url, options) =>
      fetch(url, { ...options, signal: AbortSignal.timeout(PROVIDER_TIMEOUT_MS) }),
  };
}

/** Logs only the messages, since the errors themselves can hold tokens. */
function providerFailure({ name }: StoredProvider, error: Error): Failure {
  const isAbandoned =
    error instanceof AuthError && ['InvalidCheck', 'OAuthCallbackError'].includes(error.type);
  if (isAbandoned) return fail('conflict', providerProblems.conflict);
  const cause = error instanceof AuthError ? (error.cause?.err ?? error) : error;
  const code = 'error' in cause ? ` (${String(cause.error).slice(0, 100)})` : '';
  console.warn(`Signing in with ${name} failed: ${cause.message}${code}`);
  return fail('unavailable', providerProblems.unavailable);
}

/** Runs one step of signing in with a provider. next-auth reports most errors only to its logger. */
async function withProvider<T>(
  provider: StoredProvider,
  step: (config: NextAuthConfig) => Promise<T | undefined>,
): Promise<Result<T>> {
  const secret = unseal(provider.sealedSecret);
  if (!secret)
    return providerFailure(provider, new Error('AUTH_SECRET has changed, so enter its client secret again.'));
  const errors: Error[] = [];
  const value = await step({
    ...(await commonConfig()),
    basePath: '/sign-in',
    logger: { error: (error) => errors.push(error) },
    providers: [describeProvider(provider, secret)],
  });
  return value === undefined || errors.length > 0
    ? providerFailure(provider, errors[0] ?? new Error('It gave no answer.'))
    : ok(value);
}

/** Sets the cookies that tie the provider's answer to this browser, and gives the URL to send the browser to. */
export function startProviderSignIn(provider: StoredProvider): Promise<Result<string>> {
  return withProvider<string>(provider, (config) =>
    NextAuth(config).signIn(provider.key, { redirect: false, redirectTo: '/' }),
  );
}

/** Checks the answer that a provider sent the browser back with, and says who the person is. */
export function finishProviderSignIn(
  provider: StoredProvider,
  answer: URLSearchParams,
): Promise<Result<Identity>> {
  return withProvider(provider, async (config) => {
    let claims: Profile | undefined;
    // Returning a path makes next-auth stop before it would start a session of its own.
    const keepClaims = ({ profile }: { profile?: Profile }): string => {
      claims = profile;
      return '/';
    };
    const request = new NextRequest(absoluteUrl(`${callbackPath(provider.key)}?${answer}`), {
      headers: { cookie: String(await cookies()) },
    });
    await NextAuth({ ...config, callbacks: { signIn: keepClaims } }).handlers.GET(request);
    return claims && readIdentity(provider, claims);
  });
}
