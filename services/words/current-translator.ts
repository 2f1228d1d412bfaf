import { getPublicShop } from '@/db/repositories/settings/settings';
import { translatorFor, type WordSettings } from '@/db/repositories/words/translators';
import { english } from '@/domain/words/english';
import type { Translator } from '@/domain/words/translator';
import { currentAudience, isAdminRequest } from '@/infrastructure/http/current-audience';

/** The translator for the request in progress. Staff get the built-in English, with the shop's formats. */
export async function currentTranslator(shop?: WordSettings): Promise<Translator> {
  const settings = shop ?? (await getPublicShop());
  return isAdminRequest() ? english(settings) : translatorFor(settings, currentAudience().language);
}
