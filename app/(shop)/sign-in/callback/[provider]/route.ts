import type { NextRequest } from 'next/server';
import type { ParamProps } from '@/app/page-props';
import { clientIp } from '@/app/viewer';
import { safeReturnPath } from '@/domain/accounts/return-path';
import { authenticateIdentity } from '@/services/accounts/authenticate-identity';
import { finishProviderSignIn } from '@/services/accounts/session';
import { clearSignInCookies, readSignInCookie } from '@/services/accounts/sign-in-cookies';
import { enter } from '../../enter';
import { backToSignIn, providerOf } from '../../provider-routes';

export async function GET(request: NextRequest, props: ParamProps<'provider'>): Promise<never> {
  const provider = await providerOf(props);
  const next = safeReturnPath(await readSignInCookie('return'));
  const identity = await finishProviderSignIn(provider, request.nextUrl.searchParams);
  await clearSignInCookies('return', 'state', 'nonce', 'verifier');
  const proof = identity.ok
    ? await authenticateIdentity(identity.value, provider.name, await clientIp())
    : identity;
  backToSignIn(await enter(proof, next), next);
}
