import { sql } from 'drizzle-orm';
import type { CatalogueOption } from '@/domain/customisations/catalogue-option';
import { valuesOf } from '@/domain/customisations/option-parts';
import type { Subject } from '@/domain/languages/subjects';
import { fingerprint } from '@/domain/languages/translations';
import { list, type Database } from '../../client';
import { saveLibrary } from '../customisations/save-library';
import { saveTranslations, type TranslationRow } from '../languages/save-translations';
import { reindexProducts } from './reindex';

type Field = 'label' | 'help' | 'group';

interface Worded extends Partial<Record<Field, string>> {
  translations?: Record<string, Partial<Record<Field, string>>>;
}

/** A label that is the library's is translated in the library. Any other text is wording, which goes by the text itself. */
function rowsOf(
  worded: Worded,
  subject: Subject,
  inLibrary: { id: number; label: string },
): TranslationRow[] {
  return Object.entries(worded.translations ?? {}).flatMap(([language, texts]) =>
    (['label', 'help', 'group'] as const).flatMap((field) => {
      const [source, text] = [worded[field], texts[field]];
      if (!source || text === undefined) return [];
      const place =
        field === 'label' && source === inLibrary.label
          ? { subject, key: String(inLibrary.id), field }
          : { subject: 'wording' as const, key: source, field: 'text' };
      return { ...place, language, text, source: fingerprint(source) };
    }),
  );
}

/** Search finds a product by its values' labels and its tags, so it is brought up to date with their translations. */
export async function reindexTranslated(
  tx: Database,
  changed: Pick<TranslationRow, 'subject' | 'key'>[],
  exceptIds: number[] = [],
): Promise<void> {
  const keysOf = (wanted: Subject): string[] =>
    changed.filter(({ subject }) => subject === wanted).map(({ key }) => key);
  const [valueIds, wordings, slugs] = [keysOf('value'), keysOf('wording'), keysOf('tag')];
  if (valueIds.length + wordings.length + slugs.length === 0) return;
  await reindexProducts(
    tx,
    sql`select product_id from product_options o join product_option_values ov on ov.option_id = o.id
        where ov.customisation_id = any(${list(valueIds, 'int')}) or ov.label = any(${list(wordings, 'text')})
      union select content_id from content_tags join tags on tags.id = tag_id join products on products.id = content_id
        where slug = any(${list(slugs, 'text')})
      except select unnest(${list(exceptIds, 'int')})`,
  );
}

/** Saves the translations that these products' options and values name. They then serve every product that offers those. */
export async function saveOptionTranslations(
  tx: Database,
  offers: { productId: number; options: CatalogueOption[] }[],
): Promise<void> {
  const translated = offers
    .flatMap(({ options }) => options)
    .filter((option) => [option, ...valuesOf(option)].some(({ translations }) => translations));
  if (translated.length === 0) return;
  const library = await saveLibrary(tx, translated);
  const rows = translated.flatMap((option) => [
    ...rowsOf(option, 'option', library.typeOf(option)),
    ...valuesOf(option).flatMap((value) => rowsOf(value, 'value', library.valueOf(option, value))),
  ]);
  const changed = await saveTranslations(tx, rows);
  // The caller indexes its own products once they are whole.
  await reindexTranslated(
    tx,
    changed,
    offers.map(({ productId }) => productId),
  );
}
