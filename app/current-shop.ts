import { cache } from 'react';
import { getPublicShop } from '@/db/repositories/settings/settings';
import { languageOf, type Language } from '@/domain/languages/language';
import { currentAudience } from '@/infrastructure/http/current-audience';

/** The shop's settings, read once for each page. */
export const currentShop = cache(() => getPublicShop());

/** The language of the page or action in progress. */
export async function currentLanguage(): Promise<Language> {
  return languageOf(await currentShop(), currentAudience().language);
}
