import type { NextRequest } from 'next/server';
import { currentShop } from '@/app/current-shop';
import type { ParamProps } from '@/app/page-props';
import { clientIp } from '@/app/viewer';
import { safeReturnPath } from '@/domain/accounts/return-path';
import { languageAt } from '@/domain/languages/addresses';
import { currentAudience, withAudience } from '@/infrastructure/http/current-audience';
import { authenticateIdentity } from '@/services/accounts/authenticate-identity';
import { finishProviderSignIn } from '@/services/accounts/session';
import { clearSignInCookies, readSignInCookie } from '@/services/accounts/sign-in-cookies';
import { enter } from '../../enter';
import { backToSignIn, providerOf } from '../../provider-routes';

async function finish(request: NextRequest, props: ParamProps<'provider'>, next?: string): Promise<never> {
  const provider = await providerOf(props);
  const identity = await finishProviderSignIn(provider, request.nextUrl.searchParams);
  await clearSignInCookies('return', 'state', 'nonce', 'verifier');
  const proof = identity.ok
    ? await authenticateIdentity(identity.value, provider.name, await clientIp())
    : identity;
  backToSignIn(await enter(proof, next), next);
}

/** This address has no language, so it takes the one of the page that it will return to. */
export async function GET(request: NextRequest, props: ParamProps<'provider'>): Promise<never> {
  const next = safeReturnPath(await readSignInCookie('return'));
  const language = languageAt((await currentShop()).languages.slice(1), next ?? '/');
  return withAudience({ ...currentAudience(), language }, () => finish(request, props, next));
}
