import { ACCOUNTS, COUNTRIES } from '@/db/cache-tags';
import { cached } from '@/db/cached';
import { loadBuyer, type StoredBuyer } from '@/db/repositories/basket/buyer';
import { getPriceLists } from '@/db/repositories/price-lists/load-price-lists';
import { getPublicShop } from '@/db/repositories/settings/settings';
import { isToken } from '@/db/tokens';
import { choosePriceList, type PriceList } from '@/domain/price-lists/price-list';
import { readCookie } from '@/infrastructure/http/cookies';
import { findSignedInUser } from '../accounts/find-signed-in-user';
import { sessionTokenOf } from '../accounts/session-cookie';
import { BASKET_COOKIE } from '../basket/basket-cookie';

async function findBuyer(cookieHeader: string | undefined, ip: string): Promise<StoredBuyer | undefined> {
  const session = await sessionTokenOf(cookieHeader);
  const cookie = readCookie(cookieHeader, BASKET_COOKIE);
  const basketToken = isToken(cookie) ? cookie : '';
  if (!session && !basketToken) return undefined;
  const read = async (): Promise<StoredBuyer> => {
    const user = session ? await findSignedInUser(session, ip) : undefined;
    return loadBuyer({ basketToken, userId: user?.id });
  };
  return cached(['buyer', session, basketToken, ip], read, [ACCOUNTS, COUNTRIES]);
}

/**
 * The price list of whoever sent a Cookie header, for the country that they chose unless `country` names another. The
 * answer is cached, so it is only for showing prices. A basket chooses its list from the database.
 */
export async function findPriceListOf(
  cookieHeader: string | undefined,
  ip: string,
  country?: string,
): Promise<PriceList | undefined> {
  const lists = await getPriceLists();
  if (lists.length === 0) return undefined;
  const buyer = await findBuyer(cookieHeader, ip);
  return choosePriceList(lists, {
    country: country ?? buyer?.country ?? (await getPublicShop()).country,
    groupIds: buyer?.groupIds ?? [],
  });
}
