import { text } from 'node:stream/consumers';
import { typeInfos } from '@/db/content-types/registry';
import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { listSections } from '@/domain/translations/sections';
import { saveLanguages } from '@/services/languages/save-languages';
import { editTranslations } from '@/services/translations/edit-translations';
import { translationsCsv } from '@/services/translations/translations-csv';
import { accepted, optionOf, valueOf } from './samples';
import { reimport, stockSamples } from './shop';
import { signedIn } from './staff';

/** Gives the sample cushion a German name and path, and German labels for its fabric and for velvet. */
export function translateCushion(cushion: CatalogueProduct) {
  cushion.translations = { de: { name: 'Kissen', path: 'kissen' } };
  Object.assign(optionOf(cushion, 'fabric'), { translations: { de: { label: 'Stoff' } } });
  Object.assign(valueOf(cushion, 'fabric', 'velvet'), { translations: { de: { label: 'Samt' } } });
}

/** The sample products, in a shop that also has German and French, with the cushion translated. */
export async function stockInGerman() {
  accepted(await saveLanguages(['en-GB', 'de', 'fr']));
  await stockSamples();
  await reimport('cushion', translateCushion);
}

/** Translates one text into German, as an administrator does in /admin. */
export async function translate(item: string, field: string, words: string) {
  const edit = { item, field, language: 'de', text: words };
  return accepted(await editTranslations(await signedIn('administrator'), [edit]));
}

export function downloadTranslations(options = {}) {
  return text(translationsCsv(listSections(typeInfos), 'de', options));
}
