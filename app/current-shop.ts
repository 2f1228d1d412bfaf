import { cache } from 'react';
import { findPriceList } from '@/db/repositories/price-lists/load-price-lists';
import { getShopIn } from '@/db/repositories/settings/shop-in-language';
import type { Shop } from '@/db/schema/settings';
import { languageOf, type Language } from '@/domain/languages/language';
import { currentAudience } from '@/infrastructure/http/current-audience';

/** The shop's settings in the reader's language, read once for each page. */
export const currentShop = cache(() => getShopIn(currentAudience().language));

/** The language of the page or action in progress. */
export async function currentLanguage(): Promise<Language> {
  return languageOf(await currentShop(), currentAudience().language);
}

/** The price list of the page in progress. There is none at the shop's own prices. */
export const currentPriceList = cache(() => findPriceList(currentAudience().priceList));

/** `currentShop` with the currency of the reader's price list, for showing prices that are in that list. */
export async function currentPricedShop(): Promise<Shop> {
  const [shop, list] = await Promise.all([currentShop(), currentPriceList()]);
  return list ? { ...shop, currency: list.currency } : shop;
}
