import { languageOf, type LanguageSettings } from '@/domain/languages/language';
import { compileCatalogue } from '@/domain/words/compile';
import { createTranslator, type Catalogue, type Translator } from '@/domain/words/translator';
import { textsInUse } from '@/domain/words/wordings';
import type { Database } from '../../client';
import type { Shop } from '../../schema/settings';
import { readWordings } from './wordings';

export type WordSettings = LanguageSettings & Pick<Shop, 'timeZone' | 'wordingsVersion'>;

/** By language. These go by the shop's `wordingsVersion` and not by tags, so that jobs and transactions can use them too. */
const compiled = new Map<string, { version: string | null; catalogue: Catalogue }>();

async function catalogueOf(
  language: string,
  version: string | null,
  database?: Database,
): Promise<Catalogue> {
  const known = compiled.get(language);
  if (known?.version === version) return known.catalogue;
  const catalogue = compileCatalogue(
    textsInUse(language, version ? await readWordings(language, database) : {}),
  );
  compiled.set(language, { version, catalogue });
  return catalogue;
}

/**
 * The translator for one of the shop's languages. With no language, or one that the shop no longer has, it is for the
 * first. In a transaction, pass that as `database`.
 */
export async function translatorFor(
  shop: WordSettings,
  language?: string | null,
  database?: Database,
): Promise<Translator> {
  const { tag, locale } = languageOf(shop, language);
  const catalogue = await catalogueOf(tag, shop.wordingsVersion, database);
  return createTranslator(catalogue, { language: tag, locale, timeZone: shop.timeZone });
}
