import { eq } from 'drizzle-orm';
import { only, type Database } from '@/db/client';
import type { ContentDefinition } from '@/db/content-types/definition';
import { logChanges } from '@/db/repositories/catalogue/change-log';
import { watchProducts } from '@/db/repositories/catalogue/watch-products';
import { indexContent } from '@/db/repositories/content/index-content';
import { toItem } from '@/db/repositories/content/items';
import { readContent } from '@/db/repositories/content/read-content';
import { publishVersions } from '@/db/repositories/content/save-content';
import { reviewPrices } from '@/db/repositories/pricing/check-prices';
import { saveListingPrices } from '@/db/repositories/pricing/listing-prices';
import { getShop } from '@/db/repositories/settings/settings';
import { content, type VersionFields } from '@/db/schema/content';
import { leadFields, pickValues, searchEngineFields, type Values } from '@/domain/content/fields';
import type { Failure } from '@/domain/shared/result';
import { syncVariant } from './sync-variant';

/** Appends a version with these values and makes it the current one. */
export async function addVersion(
  tx: Database,
  definition: ContentDefinition,
  contentId: number,
  values: Values,
  userId?: number,
): Promise<void> {
  const fields = pickValues([...leadFields, ...searchEngineFields], values) as VersionFields;
  await publishVersions(
    tx,
    definition,
    [{ contentId, fields, own: pickValues(definition.info.fields, values) }],
    userId,
  );
}

/** Makes a new version if asked, and brings all that is derived from the current one up to date. */
export async function settleVersion(
  tx: Database,
  definition: ContentDefinition,
  id: number,
  values: Values | undefined,
  userId?: number,
): Promise<Failure | undefined> {
  const outcome = definition.info.type === 'product' ? await watchProducts(tx, [id]) : undefined;
  if (values) await addVersion(tx, definition, id, values, userId);
  await indexContent(tx, definition, [id]);
  if (!outcome)
    return syncVariant(
      tx,
      toItem(only(await readContent(tx, definition, eq(content.id, id))), await getShop(tx)),
    );

  const { earlier, products, changes } = await outcome();
  const reviewed = await reviewPrices(tx, { earlier, products });
  if (!reviewed.ok) return reviewed;
  await saveListingPrices(tx, products);
  if (userId) await logChanges(tx, changes, userId);
  return undefined;
}
