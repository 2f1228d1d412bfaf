import { readDocument } from '@/db/repositories/content/documents';
import { saveOptions } from '@/db/repositories/customisations/save-options';
import { saveBasePrices } from '@/db/repositories/products/insert-product';
import { loadProducts } from '@/db/repositories/products/load-products';
import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import { saveVariants } from '@/db/repositories/products/save-variants';
import { transact, type Database } from '@/db/transaction';
import type { Author } from '@/domain/access/actor';
import { offerOf } from '@/domain/catalogue/offer';
import { PATH_FIELD, translationsOf } from '@/domain/content/translate-content';
import { mapTexts } from '@/domain/languages/translations';
import { fail, type Result } from '@/domain/shared/result';
import { createDraft } from './steps/create-draft';
import { updateDerivedData } from './steps/save-version';

/** A copy starts with no stock and no SKUs, which belong to the original. */
async function copyOffer(tx: Database, fromId: number, productId: number): Promise<void> {
  const [original] = await loadProducts(tx, [fromId]);
  if (!original) throw new Error(`Product ${fromId} could not be loaded to be cloned.`);
  const { options, variants, stock, backorder } = offerOf(original);
  const copies = (variants ?? [{ options: {}, stock, backorder }]).map((variant) => ({
    ...variant,
    sku: undefined,
    stock: variant.stock === undefined ? undefined : 0,
  }));
  const savedOptions = await saveOptions(tx, [{ productId, options }]);
  await saveVariants(tx, [{ productId, variants: copies }], savedOptions);
  if (original.prices) await saveBasePrices(tx, productId, original.prices);
}

/** Copies a piece of content, draft and settings included, as a new draft beside it. Returns the copy's id. */
export function cloneContent(id: number, author: Author): Promise<Result<number>> {
  return transact(async (tx) => {
    await lockCatalogue(tx);
    const original = await readDocument(tx, id);
    if (!original) return fail('not-found', 'That is no longer there.');
    const { definition, values, row } = original;
    // Paths are unique, and a copy with the original's translated name could not be told from it.
    const translations = mapTexts(translationsOf(values), (text, field) =>
      field === PATH_FIELD || field === 'name' ? '' : text,
    );
    const copy = await createDraft(
      tx,
      definition,
      { ...values, name: `${String(values.name)} (copy)`, slug: '', sku: null, translations },
      row.parentId,
      author,
    );
    if (!copy.ok || row.type !== 'product') return copy;
    await copyOffer(tx, id, copy.value);
    return (await updateDerivedData(tx, definition, copy.value)) ?? copy;
  });
}
