import { definitionOf } from '@/db/content-types/registry';
import { addVersions } from '@/db/repositories/content/add-versions';
import { indexContent } from '@/db/repositories/content/index-content';
import { recordProductEvents } from '@/db/repositories/events/record-events';
import { findContentByPath } from '@/db/repositories/imports/existing-content';
import type { PictureFetch } from '@/db/repositories/imports/picture-sources';
import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import { transact } from '@/db/transaction';
import { descriptionField } from '@/domain/content/translate-content';
import { showPictures } from '@/domain/imports/pictures';
import { mapTexts, type Translations } from '@/domain/languages/translations';
import type { Image } from '@/domain/shared/field-schemas';
import { ok } from '@/domain/shared/result';
import { same } from '@/domain/shared/same';

/** A picture's description is stored under its URL, and so has to move with it. */
function adoptInTranslations(stored: Translations, localUrls: Map<string, string>): Translations {
  const moved = new Map(
    [...localUrls].map(([old, src]) => [descriptionField({ src: old }), descriptionField({ src })]),
  );
  const shown = mapTexts(stored, (text, field) => (field === 'body' ? showPictures(text, localUrls) : text));
  return Object.fromEntries(
    Object.entries(shown).map(([language, fields]) => [
      language,
      Object.fromEntries(Object.entries(fields).map(([field, value]) => [moved.get(field) ?? field, value])),
    ]),
  );
}

/** Publishes a version of the content in which each old picture URL is replaced by its entry in `localUrls`. */
export async function adoptPictures(
  { type, path }: PictureFetch,
  localUrls: Map<string, string>,
): Promise<void> {
  await transact(async (tx) => {
    await lockCatalogue(tx);
    const definition = definitionOf(type);
    const row = await findContentByPath(tx, definition, path);
    if (!row) return ok(undefined);
    const withLocalUrl = (image: Image): Image => ({ ...image, src: localUrls.get(image.src) ?? image.src });
    const { image, images } = row.own as { image?: Image | null; images?: Image[] };
    const own = {
      ...row.own,
      ...(image && { image: withLocalUrl(image) }),
      ...(images && { images: images.map(withLocalUrl) }),
    };
    const fields = { ...row.fields, body: showPictures(row.fields.body, localUrls) };
    const translations = adoptInTranslations(row.translations, localUrls);
    if (same([fields, own, translations], [row.fields, row.own, row.translations])) return ok(undefined);
    await addVersions(tx, definition, [{ contentId: row.id, fields, own, translations }]);
    await indexContent(tx, definition, [row.id]);
    if (type === 'product') await recordProductEvents(tx, 'product.updated', [row.id]);
    return ok(undefined);
  });
}
