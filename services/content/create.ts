import { and, eq, sql } from 'drizzle-orm';
import { only, type Database } from '@/db/client';
import type { ContentDefinition } from '@/db/content-types/definition';
import { readDocument } from '@/db/repositories/content/documents';
import { freePath } from '@/db/repositories/content/paths';
import { saveOptions } from '@/db/repositories/customisations/save-options';
import { addProductRows } from '@/db/repositories/orders/sales';
import { loadProducts } from '@/db/repositories/products/load-products';
import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import { saveVariants } from '@/db/repositories/products/save-variants';
import { getShop } from '@/db/repositories/settings/settings';
import { content } from '@/db/schema/content';
import { transact } from '@/db/transaction';
import type { User } from '@/domain/accounts/user';
import { offerOf } from '@/domain/catalogue/offer';
import { access, documentFields, pickValues, type Values } from '@/domain/content/fields';
import { slugify } from '@/domain/shared/paths';
import { fail, ok, type Result } from '@/domain/shared/result';
import { addVersion, saveSettings, settleVersion } from './commit';

async function insertDraft(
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

/** Starts a piece of content as a draft, at an address made from its name. Gives its id. */
export function createContent(
  definition: ContentDefinition,
  given: Values & { name: string },
  author?: User,
  parentId: number | null = null,
): Promise<Result<number>> {
  return transact(async (tx) => {
    await lockCatalogue(tx);
    const initial = definition.initial?.({ shop: await getShop(tx), author: author?.name ?? '' });
    return insertDraft(
      tx,
      definition,
      { access: access.everyone, inheritsAccess: true, inMenu: true, ...initial, ...given },
      parentId,
      author?.id,
    );
  });
}

/** A copy starts with no stock and no SKUs, which belong to the original. */
async function copyOffer(tx: Database, fromId: number, productId: number): Promise<void> {
  const { options, variants, stock, backorder } = offerOf(only(await loadProducts(tx, [fromId])));
  const copies = (variants ?? [{ options: {}, stock, backorder }]).map((variant) => ({
    ...variant,
    sku: undefined,
    stock: variant.stock === undefined ? undefined : 0,
  }));
  await saveVariants(tx, [{ productId, variants: copies }], await saveOptions(tx, [{ productId, options }]));
}

/** Copies a piece of content, draft and settings included, as a new draft beside it. Gives the copy's id. */
export function cloneContent(id: number, userId: number): Promise<Result<number>> {
  return transact(async (tx) => {
    await lockCatalogue(tx);
    const original = await readDocument(tx, id);
    if (!original) return fail('not-found', 'That is no longer there.');
    const { definition, values, row } = original;
    const copy = await insertDraft(
      tx,
      definition,
      { ...values, name: `${String(values.name)} (copy)`, slug: '', sku: null },
      row.parentId,
      userId,
    );
    if (!copy.ok || row.type !== 'product') return copy;
    await copyOffer(tx, id, copy.value);
    return (await settleVersion(tx, definition, copy.value, undefined)) ?? copy;
  });
}
