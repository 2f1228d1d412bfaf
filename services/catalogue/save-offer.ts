import { logChanges } from '@/db/repositories/catalogue/change-log';
import { countImpact } from '@/db/repositories/catalogue/count-impact';
import { editCatalogue, type Editing } from '@/db/repositories/catalogue/edit-catalogue';
import { describeProduct } from '@/db/repositories/catalogue/export-catalogue';
import { findProductContent } from '@/db/repositories/catalogue/find-editable';
import { saveProducts } from '@/db/repositories/catalogue/save-products';
import { saveReplacements } from '@/db/repositories/catalogue/save-replacements';
import { snapshotProducts } from '@/db/repositories/catalogue/snapshot-products';
import { adoptAgreedWording } from '@/db/repositories/customisations/save-library';
import { refuseUnknownLists } from '@/db/repositories/price-lists/load-price-lists';
import { reviewPrices } from '@/db/repositories/pricing/check-prices';
import { loadProduct } from '@/db/repositories/products/load-products';
import { addTaxClasses } from '@/db/repositories/tax/tax';
import type { Impact } from '@/domain/catalogue/catalogue-changes';
import { priceListKeysOf } from '@/domain/catalogue/hand-set-prices';
import { checkOffer, describeOfferFault, offerOf, rebase, type Offer } from '@/domain/catalogue/offer';
import { fail, ok, type Result } from '@/domain/shared/result';

const CHANGED_BY_SOMEONE_ELSE =
  'Someone else has changed this product since you opened it. Your changes are still on this page: open the product in another tab to see theirs, and make yours there.';

/** Saves an editor's draft of a product's options, prices and stock, and returns what the edit affects. */
export function saveOffer(
  editing: Editing,
  productId: number,
  { opened, draft }: { opened: Offer; draft: Offer },
): Promise<Result<Impact>> {
  return editCatalogue(editing, async (tx) => {
    const row = await findProductContent(tx, productId);
    if (!row) return fail('not-found', 'That product is no longer there.');

    const offer = rebase(draft, opened, offerOf(await loadProduct(tx, productId)));
    if (!offer) return fail('conflict', CHANGED_BY_SOMEONE_ELSE);
    const [fault] = checkOffer(offer);
    if (fault) return fail('invalid', describeOfferFault(offer, fault));
    const unknownList = await refuseUnknownLists(tx, priceListKeysOf(offer));
    if (unknownList) return unknownList;

    await addTaxClasses(tx, offer.terms?.taxClass ? [offer.terms.taxClass] : []);
    const compareWithSnapshot = await snapshotProducts(tx, [productId]);
    const {
      replacements,
      price,
      prices,
      terms = {},
      sku,
      stock,
      backorder,
      picture,
      options,
      variants,
    } = offer;
    const current = await describeProduct(tx, row);
    const product = { ...current, price, prices, terms, sku, stock, backorder, picture, options, variants };
    await saveProducts(tx, [product], editing);
    await saveReplacements(tx, productId, replacements);
    await adoptAgreedWording(tx);

    const { changes, ...edited } = await compareWithSnapshot();
    const warnings = await reviewPrices(tx, edited);
    if (!warnings.ok) return warnings;
    await logChanges(tx, changes, editing);
    return ok({
      changes: changes.map(({ summary }) => summary),
      ...(warnings.value.length > 0 && { warnings: warnings.value }),
      ...(await countImpact(tx, changes)),
    });
  });
}
