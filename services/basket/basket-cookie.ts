import { isToken, newToken } from '@/db/tokens';
import { limits } from '@/domain/shared/limits';
import { siteUrl } from '@/infrastructure/environment';

/** The cookie that holds a guest's basket, for the pages and the API alike. */
export const BASKET_COOKIE = 'basket';

/** Someone with no cookie yet gets a token that has no basket. */
export function basketTokenFrom(cookie: string | undefined): string {
  return isToken(cookie) ? cookie : newToken();
}

export function basketCookieOptions(): { maxAge: number; secure: boolean } {
  return { maxAge: limits.guestBasketDays * 24 * 60 * 60, secure: siteUrl().protocol === 'https:' };
}
