import type { NextRequest } from 'next/server';
import type { ParamProps } from '@/app/page-props';
import { redirect } from '@/app/redirect';
import { safeReturnPath, withReturn } from '@/domain/accounts/return-path';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { startProviderSignIn } from '@/services/accounts/session';
import { setSignInCookie } from '@/services/accounts/sign-in-cookies';
import { localPath } from '@/services/languages/local-path';
import { backToSignIn, providerOf } from '../../provider-routes';

/** As long as next-auth's own cookies last. */
const MINUTES_AT_PROVIDER = 15;

/** A link leads here, and not a form, because the policy's `form-action` would apply to each of the provider's redirects. */
export async function GET(request: NextRequest, props: ParamProps<'provider'>): Promise<never> {
  const provider = await providerOf(props);
  const next = safeReturnPath(request.nextUrl.searchParams.get('next'));
  // Another site must not be able to sign someone in, or make them an account, without their choosing to.
  if (request.headers.get('sec-fetch-site') === 'cross-site') redirect(withReturn('/sign-in', next));
  const started = await startProviderSignIn(provider);
  if (!started.ok) backToSignIn(started, next);
  // The provider knows one address to come back to, so the language goes along in the cookie.
  const returnTo = currentAudience().language ? localPath(next ?? '/account') : next;
  await setSignInCookie('return', returnTo ?? '', MINUTES_AT_PROVIDER);
  redirect(started.value);
}
