import { productType } from '@/db/content-types/product';
import { logChanges } from '@/db/repositories/catalogue/change-log';
import { countImpact } from '@/db/repositories/catalogue/count-impact';
import { editCatalogue, type Editing } from '@/db/repositories/catalogue/edit-catalogue';
import { snapshotManyProducts } from '@/db/repositories/catalogue/snapshot-products';
import { indexContent } from '@/db/repositories/content/index-content';
import { findLibraryType, listLinkedProducts } from '@/db/repositories/customisations/library';
import { writeLibraryEdit } from '@/db/repositories/customisations/library-writes';
import { reviewPrices } from '@/db/repositories/pricing/check-prices';
import { saveListingPrices } from '@/db/repositories/pricing/listing-prices';
import type { CatalogueChange, Impact } from '@/domain/catalogue/catalogue-changes';
import { checkOffer, describeOfferFault, offerOf } from '@/domain/catalogue/offer';
import type { LibraryEdit } from '@/domain/customisations/library-edit';
import type { Product } from '@/domain/products/product';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';

const MAX_PRODUCTS_NAMED = 30;
const MAX_DEFAULTS_NAMED = 5;
const MAX_WARNINGS = 5;

function refuseBroken(products: Product[]): Failure | undefined {
  for (const product of products) {
    const offer = offerOf(product);
    const [fault] = checkOffer(offer);
    const cause = fault
      ? describeOfferFault(offer, fault)
      : product.variants.length === 0 && 'It would have no variant left';
    if (cause)
      return fail('conflict', `That would break ${product.name}, so change that product first. ${cause}.`);
  }
  return undefined;
}

/** Names the products that changed, and any defaults that changed on them. */
function describeEffects(productNames: string[], changes: CatalogueChange[]): string[] {
  if (productNames.length === 0) return [];
  const more = productNames.length > MAX_PRODUCTS_NAMED ? ' and more' : '';
  const newDefaults = new Set(
    changes.filter(({ caution }) => caution === 'new-default').map(({ summary }) => summary),
  );
  return [
    `On ${productNames.slice(0, MAX_PRODUCTS_NAMED).join(', ')}${more}`,
    ...[...newDefaults].slice(0, MAX_DEFAULTS_NAMED),
  ];
}

/** Edits one type in the library, which changes every product that has ever offered it. */
export function editLibrary(editing: Editing, typeId: number, edit: LibraryEdit): Promise<Result<Impact>> {
  return editCatalogue(editing, async (tx) => {
    const type = await findLibraryType(typeId, tx);
    if (!type) return fail('not-found', 'That customisation is no longer there.');
    const linked = await listLinkedProducts(tx, typeId);

    const compareWithSnapshot = await snapshotManyProducts(
      tx,
      linked.map(({ id }) => id),
    );
    const written = await writeLibraryEdit(tx, type, edit);
    if (!written.ok) return written;
    const changes: CatalogueChange[] = [];
    const names: string[] = [];
    const warnings: string[] = [];
    for await (const batch of compareWithSnapshot()) {
      const broken = refuseBroken(batch.products);
      if (broken) return broken;
      const changed = new Set(batch.changes.map(({ productId }) => productId));
      const products = batch.products.filter(({ id }) => changed.has(id));
      const reviewed = await reviewPrices(tx, { earlier: batch.earlier, products });
      if (!reviewed.ok) return reviewed;
      warnings.push(...reviewed.value);
      changes.push(...batch.changes);
      names.push(...products.map(({ name }) => name));
      // The writes below take most of the time, and a preview does not need them.
      if (!editing.confirmed) continue;
      await saveListingPrices(tx, batch.products);
      await indexContent(tx, productType, [...changed]);
      await logChanges(tx, batch.changes, editing.userId);
    }

    const stillExists = (await findLibraryType(typeId, tx)) !== undefined;
    await logChanges(
      tx,
      [{ typeId: stillExists ? typeId : undefined, summary: written.value }],
      editing.userId,
    );
    return ok({
      changes: [written.value, ...describeEffects(names, changes)],
      ...(warnings.length > 0 && { warnings: warnings.slice(0, MAX_WARNINGS) }),
      ...(await countImpact(tx, changes)),
    });
  });
}
