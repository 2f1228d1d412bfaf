import { and, eq, sql } from 'drizzle-orm';
import { only, type Database } from '@/db/client';
import type { ContentDefinition } from '@/db/content-types/definition';
import { freePath } from '@/db/repositories/content/paths';
import { addProductRows } from '@/db/repositories/products/insert-product';
import { content } from '@/db/schema/content';
import { documentFields, pickValues, type Values } from '@/domain/content/fields';
import { slugify } from '@/domain/shared/paths';
import { ok, type Result } from '@/domain/shared/result';
import { saveSettings } from './save-settings';
import { addVersion, settleVersion } from './save-version';

export async function insertDraft(
  tx: Database,
  definition: ContentDefinition,
  given: Values,
  parentId: number | null,
  userId?: number,
): Promise<Result<number>> {
  const { info } = definition;
  const values = pickValues(documentFields(info), given);
  const [parent] =
    parentId && info.hierarchical
      ? await tx
          .select()
          .from(content)
          .where(and(eq(content.id, parentId), eq(content.type, info.type)))
      : [];
  const slug = [...(slugify(String(values.slug || values.name)) || info.type)].slice(0, 80).join('');
  const path = await freePath(tx, info.type, parent ? `${parent.path}/${slug}` : slug);
  const position = sql`(select coalesce(max(position), 0) + 1 from content where type = ${info.type})`;

  const { id } = only(
    await tx
      .insert(content)
      .values({
        type: info.type,
        path,
        parentId: parent?.id,
        position: info.hierarchical ? position : 0,
        active: false,
        authorId: userId,
      })
      .returning(),
  );
  await addVersion(tx, definition, id, values, userId);
  if (info.type === 'product') await addProductRows(tx, id);
  return (
    (await saveSettings(tx, id, values)) ??
    (await settleVersion(tx, definition, id, undefined, userId)) ??
    ok(id)
  );
}
