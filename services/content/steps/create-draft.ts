import type { ContentDefinition } from '@/db/content-types/definition';
import { insertUnpublished } from '@/db/repositories/content/content-rows';
import { findFreePath } from '@/db/repositories/content/paths';
import { findLocation } from '@/db/repositories/content/tree';
import { recordProductEvents } from '@/db/repositories/events/record-events';
import { insertProduct } from '@/db/repositories/products/insert-product';
import type { Database } from '@/db/transaction';
import { authorIds, type Author } from '@/domain/access/actor';
import { documentFields, pickValues, type Values } from '@/domain/content/fields';
import { slugify } from '@/domain/shared/paths';
import { ok, type Result } from '@/domain/shared/result';
import { saveSettings } from './save-settings';
import { addVersion, updateDerivedData } from './save-version';

/** Creates unpublished content with its first version, at a free path made from its slug or name. Returns its id. */
export async function createDraft(
  tx: Database,
  definition: ContentDefinition,
  given: Values,
  parentId: number | null,
  author?: Author,
): Promise<Result<number>> {
  const { info } = definition;
  const values = pickValues(documentFields(info), given);
  const parent = parentId && info.hierarchical ? await findLocation(tx, info.type, parentId) : undefined;
  const fullSlug = slugify(String(values.slug || values.name)) || info.type;
  const slug = [...fullSlug].slice(0, 80).join('');
  const path = await findFreePath(tx, info.type, parent ? `${parent.path}/${slug}` : slug);

  const id = await insertUnpublished(tx, info, {
    path,
    parentId: parent?.id,
    authorId: authorIds(author).userId,
  });
  await addVersion(tx, definition, id, values, author);
  if (info.type === 'product') {
    await insertProduct(tx, id);
    await recordProductEvents(tx, 'product.created', [id]);
  }
  const refusal =
    (await saveSettings(tx, id, values)) ?? (await updateDerivedData(tx, definition, id, author));
  return refusal ?? ok(id);
}
