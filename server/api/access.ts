import type { ServerResponse } from 'node:http';
import type { Shopper } from '@/db/repositories/basket/shopper';
import { fail, ok } from '@/domain/shared/result';
import { CLIENT_IP_HEADER } from '@/infrastructure/environment';
import { readCookie } from '@/infrastructure/http/cookies';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { sessionFromCookie } from '@/services/accounts/session-cookie';
import { BASKET_COOKIE, basketCookieOptions, basketTokenFrom } from '@/services/basket/basket-cookie';
import { isMailSecret } from '@/services/help-desk/receive-mail';
import type { Access, Exchange } from './route';

function ipOf({ request }: Exchange): string {
  return String(request.headers[CLIENT_IP_HEADER] ?? '');
}

async function userIdOf(exchange: Exchange): Promise<number | undefined> {
  return (await sessionFromCookie(exchange.request.headers.cookie, ipOf(exchange)))?.user.id;
}

async function shopperOf(exchange: Exchange): Promise<Shopper> {
  return {
    basketToken: basketTokenFrom(readCookie(exchange.request.headers.cookie, BASKET_COOKIE)),
    userId: await userIdOf(exchange),
    ip: ipOf(exchange),
    language: currentAudience().language,
  };
}

/** Gives a guest a cookie, or a longer life for theirs, as they are about to change their basket. */
export function rememberShopper(response: ServerResponse, shopper: Shopper): Shopper {
  if (shopper.userId) return shopper;
  const { maxAge, secure } = basketCookieOptions();
  const expires = new Date(Date.now() + maxAge * 1_000).toUTCString();
  response.setHeader(
    'Set-Cookie',
    `${BASKET_COOKIE}=${shopper.basketToken}; Path=/; Expires=${expires}; Max-Age=${maxAge}; ${secure ? 'Secure; ' : ''}HttpOnly; SameSite=lax`,
  );
  return shopper;
}

/** For a route that is the same whoever asks. */
export const anyone: Access<undefined> = { identify: async () => ok(undefined) };

/** The caller is the id of the user who is signed in, if anyone is. */
export const anyViewer: Access<number | undefined> = {
  identify: async (exchange) => ok(await userIdOf(exchange)),
};

export const anyShopper: Access<Shopper> = { identify: async (exchange) => ok(await shopperOf(exchange)) };

export const rememberedShopper: Access<Shopper> = {
  identify: async (exchange) => ok(rememberShopper(exchange.response, await shopperOf(exchange))),
};

export const mailServer: Access<undefined> = {
  security: { name: 'mailSecret', scheme: { type: 'http', scheme: 'bearer' } },
  identify: async ({ request }) =>
    isMailSecret(request.headers.authorization?.replace(/^Bearer +/i, '') ?? '')
      ? ok(undefined)
      : fail('forbidden', 'Send the secret from the help desk’s settings as a Bearer token.'),
};
