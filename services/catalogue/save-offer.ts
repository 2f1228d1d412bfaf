import { and, eq, isNull, sql } from 'drizzle-orm';
import { json, only, type Database } from '@/db/client';
import { productType } from '@/db/content-types/product';
import { logChanges } from '@/db/repositories/catalogue/change-log';
import { countImpact } from '@/db/repositories/catalogue/count-impact';
import { editCatalogue, type Editing } from '@/db/repositories/catalogue/edit-catalogue';
import { describeProducts } from '@/db/repositories/catalogue/export-catalogue';
import { saveProducts } from '@/db/repositories/catalogue/save-products';
import { snapshotProducts } from '@/db/repositories/catalogue/snapshot-products';
import { readContent } from '@/db/repositories/content/read-content';
import { adoptAgreedWording } from '@/db/repositories/customisations/save-library';
import { reviewPrices } from '@/db/repositories/pricing/check-prices';
import { loadProducts } from '@/db/repositories/products/load-products';
import { lockVariants } from '@/db/repositories/products/save-variants';
import { addTaxClasses } from '@/db/repositories/tax/tax';
import { content } from '@/db/schema/content';
import type { Impact } from '@/domain/catalogue/catalogue-changes';
import { checkOffer, describeOfferFault, offerOf, rebase, type Offer } from '@/domain/catalogue/offer';
import { fail, ok, type Result } from '@/domain/shared/result';

const OVERTAKEN =
  'Someone else has changed this product since you opened it. Your changes are still on this page: open the product in another tab to see theirs, and make yours there.';

async function saveReplacements(
  tx: Database,
  productId: number,
  replacements: Offer['replacements'],
): Promise<void> {
  await tx.execute(sql`
    update product_option_values ov set replacement_id = (
      select suggested.id
      from jsonb_to_recordset(${json(replacements)}) as wanted(option text, value text, replacement text)
      join customisations suggested on suggested.type_id = t.id and suggested.key = wanted.replacement
      where wanted.option = t.key and wanted.value = cu.key limit 1)
    from product_options o, customisation_types t, customisations cu
    where o.id = ov.option_id and t.id = o.type_id and cu.id = ov.customisation_id
      and o.product_id = ${productId} and o.retired_at is null and ov.retired_at is not null`);
}

/** Saves an editor's draft of a product's options, prices and stock, and says what that touches. */
export function saveOffer(
  editing: Editing,
  productId: number,
  { opened, draft }: { opened: Offer; draft: Offer },
): Promise<Result<Impact>> {
  return editCatalogue(editing, async (tx) => {
    const [row] = await readContent(
      tx,
      productType,
      and(eq(content.id, productId), isNull(content.deletedAt)),
    );
    if (!row) return fail('not-found', 'That product is no longer there.');
    await lockVariants(tx, [row.path]);

    const offer = rebase(draft, opened, offerOf(only(await loadProducts(tx, [productId]))));
    if (!offer) return fail('conflict', OVERTAKEN);
    const [fault] = checkOffer(offer);
    if (fault) return fail('invalid', describeOfferFault(offer, fault));

    await addTaxClasses(tx, offer.terms?.taxClass ? [offer.terms.taxClass] : []);
    const outcome = await snapshotProducts(tx, [productId]);
    const { price, terms = {}, sku, stock, backorder, picture, options, variants, replacements } = offer;
    await saveProducts(
      tx,
      [
        {
          ...only(await describeProducts(tx, [row])),
          price,
          terms,
          sku,
          stock,
          backorder,
          picture,
          options,
          variants,
        },
      ],
      editing.userId,
    );
    await saveReplacements(tx, productId, replacements);
    await adoptAgreedWording(tx);

    const { changes, ...edited } = await outcome();
    const warnings = await reviewPrices(tx, edited);
    if (!warnings.ok) return warnings;
    await logChanges(tx, changes, editing.userId);
    return ok({
      changes: changes.map(({ summary }) => summary),
      ...(warnings.value.length > 0 && { warnings: warnings.value }),
      ...(await countImpact(tx, changes)),
    });
  });
}
