import { cookies } from 'next/headers';
import type { Shopper } from '@/db/repositories/basket/shopper';
import { isToken, newToken } from '@/db/tokens';
import { limits } from '@/domain/shared/limits';
import { siteUrl } from '@/infrastructure/environment';
import { clientIp, currentSession } from './viewer';

const COOKIE = 'basket';

/** The guest's cookie. Someone with none yet gets a token that has no basket. */
export async function basketToken(): Promise<string> {
  const token = (await cookies()).get(COOKIE)?.value;
  return isToken(token) ? token : newToken();
}

export async function currentShopper(): Promise<Shopper> {
  return {
    basketToken: await basketToken(),
    userId: (await currentSession())?.user.id,
    ip: await clientIp(),
  };
}

/** Who is asking. A guest is given a cookie, or a longer life for theirs, as they are about to change their basket. */
export async function rememberShopper(): Promise<Shopper> {
  const shopper = await currentShopper();
  if (shopper.userId) return shopper;
  (await cookies()).set(COOKIE, shopper.basketToken, {
    httpOnly: true,
    sameSite: 'lax',
    secure: siteUrl().protocol === 'https:',
    maxAge: limits.guestBasketDays * 24 * 60 * 60,
  });
  return shopper;
}

export async function forgetGuest(): Promise<void> {
  (await cookies()).delete(COOKIE);
}
