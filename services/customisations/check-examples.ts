import type { Comparison } from '@/db/repositories/catalogue/snapshot-products';
import { reviewPrices } from '@/db/repositories/pricing/check-prices';
import type { Database } from '@/db/transaction';
import type { CatalogueChange } from '@/domain/catalogue/catalogue-changes';
import { checkOffer, describeOfferFault, offerOf } from '@/domain/catalogue/offer';
import type { Product } from '@/domain/products/product';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';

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

/** Finds what an edit has changed on the products compared. It refuses the edit if it breaks one, or gives one away. */
export async function checkExamples(
  tx: Database,
  comparisons: AsyncIterable<Comparison>,
): Promise<Result<{ changes: CatalogueChange[]; warnings: string[] }>> {
  const changes: CatalogueChange[] = [];
  const warnings: string[] = [];
  for await (const batch of comparisons) {
    const broken = refuseBroken(batch.products);
    if (broken) return broken;
    const changed = new Set(batch.changes.map(({ productId }) => productId));
    const products = batch.products.filter(({ id }) => changed.has(id));
    const reviewed = await reviewPrices(tx, { earlier: batch.earlier, products });
    if (!reviewed.ok) return reviewed;
    warnings.push(...reviewed.value);
    changes.push(...batch.changes);
  }
  return ok({ changes, warnings: warnings.slice(0, MAX_WARNINGS) });
}
