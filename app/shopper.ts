import { cookies } from 'next/headers';
import type { Shopper } from '@/db/repositories/basket/shopper';
import { isToken, newToken } from '@/db/tokens';
import { limits } from '@/domain/limits';
import { siteUrl } from '@/services/settings';

const COOKIE = 'basket';

/** Who is asking. Someone with no cookie yet gets a token that has no basket. */
export async function currentShopper(): Promise<Shopper> {
  const token = (await cookies()).get(COOKIE)?.value;
  return { basketToken: isToken(token) ? token : newToken() };
}

/** Who is asking, given a cookie (or a longer life for theirs) because they are about to change their basket. */
export async function rememberShopper(): Promise<Shopper> {
  const shopper = await currentShopper();
  (await cookies()).set(COOKIE, shopper.basketToken, {
    httpOnly: true,
    sameSite: 'lax',
    secure: siteUrl().protocol === 'https:',
    maxAge: limits.guestBasketDays * 24 * 60 * 60,
  });
  return shopper;
}
