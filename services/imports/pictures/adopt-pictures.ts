import { definitionOf } from '@/db/content-types/registry';
import { addVersions } from '@/db/repositories/content/add-versions';
import { indexContent } from '@/db/repositories/content/index-content';
import { recordProductEvents } from '@/db/repositories/events/record-events';
import { findContentByPath } from '@/db/repositories/imports/existing-content';
import type { PictureFetch } from '@/db/repositories/imports/picture-sources';
import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import { transact } from '@/db/transaction';
import { showPictures } from '@/domain/imports/pictures';
import type { Image } from '@/domain/shared/field-schemas';
import { ok } from '@/domain/shared/result';
import { same } from '@/domain/shared/same';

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
    if (same([fields, own], [row.fields, row.own])) return ok(undefined);
    await addVersions(tx, definition, [{ contentId: row.id, fields, own }]);
    await indexContent(tx, definition, [row.id]);
    if (type === 'product') await recordProductEvents(tx, 'product.updated', [row.id]);
    return ok(undefined);
  });
}
