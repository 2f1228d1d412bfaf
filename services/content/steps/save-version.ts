import type { ContentDefinition } from '@/db/content-types/definition';
import { logChanges } from '@/db/repositories/catalogue/change-log';
import { snapshotProducts } from '@/db/repositories/catalogue/snapshot-products';
import { addVersions } from '@/db/repositories/content/add-versions';
import { indexContent } from '@/db/repositories/content/index-content';
import { toItem } from '@/db/repositories/content/items';
import { getContent } from '@/db/repositories/content/read-content';
import { saveTranslatedPaths } from '@/db/repositories/content/translated-paths';
import { reviewPrices } from '@/db/repositories/pricing/check-prices';
import { saveListingPrices } from '@/db/repositories/pricing/listing-prices';
import { getShop } from '@/db/repositories/settings/settings';
import type { VersionFields } from '@/db/schema/content';
import type { Database } from '@/db/transaction';
import type { Author } from '@/domain/access/actor';
import { leadFields, pickValues, searchEngineFields, type Values } from '@/domain/content/fields';
import { translationsOf } from '@/domain/content/translate-content';
import type { Failure } from '@/domain/shared/result';
import { syncVariant } from './sync-variant';

/** Appends a version with these values and makes it the current one. */
export async function addVersion(
  tx: Database,
  definition: ContentDefinition,
  contentId: number,
  values: Values,
  author?: Author,
): Promise<void> {
  const fields = pickValues([...leadFields, ...searchEngineFields], values) as VersionFields;
  const own = pickValues(definition.info.fields, values);
  await addVersions(
    tx,
    definition,
    [{ contentId, fields, own, translations: translationsOf(values) }],
    author,
  );
}

/**
 * Adds a version, if there are values for one. It then updates everything that is derived from the current version: its
 * translated paths, the search index, and either a product's listing prices and change log or the variant of any other type.
 */
export async function saveVersion(
  tx: Database,
  definition: ContentDefinition,
  id: number,
  values: Values | undefined,
  author?: Author,
): Promise<Failure | undefined> {
  const compareProduct = definition.info.type === 'product' ? await snapshotProducts(tx, [id]) : undefined;
  if (values) await addVersion(tx, definition, id, values, author);
  const refusal = await saveTranslatedPaths(tx, [id]);
  if (refusal) return refusal;
  await indexContent(tx, definition, [id]);
  if (!compareProduct) {
    const item = toItem(await getContent(tx, definition, id), await getShop(tx));
    return syncVariant(tx, item);
  }

  const { earlier, products, changes } = await compareProduct();
  const reviewed = await reviewPrices(tx, { earlier, products });
  if (!reviewed.ok) return reviewed;
  await saveListingPrices(tx, products);
  if (author) await logChanges(tx, changes, author);
  return undefined;
}

/** Updates what is derived from the current version, without adding one. */
export function updateDerivedData(
  tx: Database,
  definition: ContentDefinition,
  id: number,
  author?: Author,
): Promise<Failure | undefined> {
  return saveVersion(tx, definition, id, undefined, author);
}
