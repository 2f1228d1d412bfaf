import { translateShop } from '@/domain/settings/translate-shop';
import type { Shop } from '../../schema/settings';
import { getDictionary } from '../languages/translated';
import { getPublicShop } from './settings';

/** The shop's settings as a reader of this language sees them, from the cache. Never save them back. */
export async function getShopIn(language?: string): Promise<Shop> {
  const shop = await getPublicShop();
  return language === undefined ? shop : translateShop(shop, await getDictionary(language));
}
