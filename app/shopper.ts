import { cookies } from 'next/headers';
import type { Shopper } from '@/db/repositories/basket/shopper';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { BASKET_COOKIE, basketCookieOptions, basketTokenFrom } from '@/services/basket/basket-cookie';
import { clientIp, currentSession } from './viewer';

export async function basketToken(): Promise<string> {
  return basketTokenFrom((await cookies()).get(BASKET_COOKIE)?.value);
}

export async function currentShopper(): Promise<Shopper> {
  return {
    basketToken: await basketToken(),
    userId: (await currentSession())?.user.id,
    ip: await clientIp(),
    language: currentAudience().language,
  };
}

/** Who is asking. A guest is given a cookie, or a longer life for theirs, as they are about to change their basket. */
export async function rememberShopper(): Promise<Shopper> {
  const shopper = await currentShopper();
  if (shopper.userId) return shopper;
  (await cookies()).set(BASKET_COOKIE, shopper.basketToken, {
    httpOnly: true,
    sameSite: 'lax',
    ...basketCookieOptions(),
  });
  return shopper;
}

export async function forgetGuest(): Promise<void> {
  (await cookies()).delete(BASKET_COOKIE);
}
