import { languageOf, type LanguageSettings } from '@/domain/languages/language';
import { builtInTexts } from '@/domain/words/built-in';
import { compileCatalogue } from '@/domain/words/compile';
import { createTranslator, type Catalogue, type Translator } from '@/domain/words/translator';
import type { Database } from '../../client';
import type { Shop } from '../../schema/settings';

export type WordSettings = LanguageSettings & Pick<Shop, 'timeZone'>;

const catalogues = new Map<string, Catalogue>();

/**
 * The translator for one of the shop's languages. With no language, or one that the shop no longer has, it is for the
 * first. In a transaction, pass that as `database`.
 */
export async function translatorFor(
  shop: WordSettings,
  language?: string | null,
  _database?: Database,
): Promise<Translator> {
  const { tag, locale } = languageOf(shop, language);
  const catalogue = catalogues.get(tag) ?? compileCatalogue(builtInTexts(tag));
  catalogues.set(tag, catalogue);
  return createTranslator(catalogue, { language: tag, locale, timeZone: shop.timeZone });
}
