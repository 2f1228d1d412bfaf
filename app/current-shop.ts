import { cache } from 'react';
import { getShopIn } from '@/db/repositories/settings/shop-in-language';
import { languageOf, type Language } from '@/domain/languages/language';
import { currentAudience } from '@/infrastructure/http/current-audience';

/** The shop's settings in the reader's language, read once for each page. */
export const currentShop = cache(() => getShopIn(currentAudience().language));

/** The language of the page or action in progress. */
export async function currentLanguage(): Promise<Language> {
  return languageOf(await currentShop(), currentAudience().language);
}
