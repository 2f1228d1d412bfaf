import { eq } from 'drizzle-orm';
import type { z } from 'zod';
import { only } from '@/db/client';
import { productType } from '@/db/content-types/product';
import { logChanges } from '@/db/repositories/catalogue/change-log';
import { countImpact } from '@/db/repositories/catalogue/count-impact';
import { editCatalogue, type Editing } from '@/db/repositories/catalogue/edit-catalogue';
import { snapshotManyProducts } from '@/db/repositories/catalogue/snapshot-products';
import { indexContent } from '@/db/repositories/content/index-content';
import { findLibraryType } from '@/db/repositories/customisations/library';
import { writeLibraryEdit } from '@/db/repositories/customisations/library-writes';
import { reviewPrices } from '@/db/repositories/pricing/check-prices';
import { saveListingPrices } from '@/db/repositories/pricing/listing-prices';
import { lockVariants } from '@/db/repositories/products/save-variants';
import { content } from '@/db/schema/content';
import { customisationTypes, productOptions } from '@/db/schema/customisations';
import type { CatalogueChange, Impact } from '@/domain/catalogue/catalogue-changes';
import { newKey } from '@/domain/catalogue/edit-offer';
import { checkOffer, describeOfferFault, offerOf } from '@/domain/catalogue/offer';
import type { LibraryEdit, newType } from '@/domain/customisations/library-edit';
import { hasUnit } from '@/domain/customisations/setup-of';
import type { Product } from '@/domain/products/product';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';

const NAMED_PRODUCTS = 30;
const NAMED_DEFAULTS = 5;
const MOST_WARNINGS = 5;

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

/** Edits one type of the library, and with it every product that has offered it. */
export function editLibrary(editing: Editing, typeId: number, edit: LibraryEdit): Promise<Result<Impact>> {
  return editCatalogue(editing, async (tx) => {
    const type = await findLibraryType(typeId, tx);
    if (!type) return fail('not-found', 'That customisation is no longer there.');
    const linked = await tx
      .select({ id: content.id, path: content.path })
      .from(productOptions)
      .innerJoin(content, eq(content.id, productOptions.productId))
      .where(eq(productOptions.typeId, typeId))
      .orderBy(content.id);
    await lockVariants(
      tx,
      linked.map(({ path }) => path),
    );

    const outcomes = await snapshotManyProducts(
      tx,
      linked.map(({ id }) => id),
    );
    const written = await writeLibraryEdit(tx, type, edit);
    if (!written.ok) return written;
    const [changes, names]: [CatalogueChange[], string[]] = [[], []];
    const warnings: string[] = [];
    for await (const batch of outcomes()) {
      const broken = refuseBroken(batch.products);
      if (broken) return broken;
      const changed = new Set(batch.changes.map(({ productId }) => productId));
      const products = batch.products.filter(({ id }) => changed.has(id));
      const reviewed = await reviewPrices(tx, { earlier: batch.earlier, products });
      if (!reviewed.ok) return reviewed;
      warnings.push(...reviewed.value);
      changes.push(...batch.changes);
      names.push(...products.map(({ name }) => name));
      // These take most of the time, and a preview shows none of them.
      if (!editing.confirmed) continue;
      await saveListingPrices(tx, batch.products);
      await indexContent(tx, productType, [...changed]);
      await logChanges(tx, batch.changes, editing.userId);
    }

    const remains = (await findLibraryType(typeId, tx)) !== undefined;
    await logChanges(tx, [{ typeId: remains ? typeId : undefined, summary: written.value }], editing.userId);
    const affected = `On ${names.slice(0, NAMED_PRODUCTS).join(', ')}${names.length > NAMED_PRODUCTS ? ' and more' : ''}`;
    const defaults = new Set(
      changes.flatMap(({ caution, summary }) => (caution === 'new-default' ? summary : [])),
    );
    return ok({
      changes:
        names.length > 0
          ? [written.value, affected, ...[...defaults].slice(0, NAMED_DEFAULTS)]
          : [written.value],
      ...(warnings.length > 0 && { warnings: warnings.slice(0, MOST_WARNINGS) }),
      ...(await countImpact(tx, changes)),
    });
  });
}

/** Adds a type to the library, and gives its id. */
export function addLibraryType(
  userId: number,
  { label, kind, unit }: z.infer<typeof newType>,
): Promise<Result<number>> {
  return editCatalogue({ userId, confirmed: true }, async (tx) => {
    const taken = await tx.select().from(customisationTypes);
    if (
      taken.some(
        (type) =>
          type.kind === kind &&
          type.label.toLowerCase() === label.toLowerCase() &&
          (type.settings.unit ?? unit) === unit,
      )
    ) {
      return fail('invalid', `The library already has ${label}, of that kind.`, 'label');
    }
    const key = newKey(
      label,
      taken.map((type) => type.key),
    );
    const { id } = only(
      await tx
        .insert(customisationTypes)
        .values({ key, kind, label, settings: hasUnit(kind) ? { unit } : {} })
        .returning(),
    );
    await logChanges(tx, [{ typeId: id, summary: `Added ${label} to the library` }], userId);
    return ok(id);
  });
}
