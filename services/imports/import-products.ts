import { logChanges } from '@/db/repositories/catalogue/change-log';
import { saveProducts } from '@/db/repositories/catalogue/save-products';
import { snapshotProducts } from '@/db/repositories/catalogue/snapshot-products';
import { describeProductsById } from '@/db/repositories/imports/existing-content';
import { refreshCatalogueStatistics } from '@/db/repositories/imports/statistics';
import { importedPriceWarnings } from '@/db/repositories/pricing/check-prices';
import type { Database } from '@/db/transaction';
import type { CatalogueChange } from '@/domain/catalogue/catalogue-changes';
import { pathOf } from '@/domain/catalogue/check-path';
import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { contentKey } from '@/domain/imports/content-key';
import { changedSubjects } from '@/domain/imports/row-subjects';
import { fillUnstatedProducts, type ProductPart, type UnsettledStock } from '@/domain/imports/unstated';
import { batchesOf } from '@/domain/shared/batches';

const BATCH_SIZE = 500;

/** The numbers of saved products at which the planner's statistics are refreshed. */
const REFRESH_STATISTICS_AT = [500, 2_000, 10_000, 50_000];

export interface ProductOptions {
  /** The parts that the file says nothing about, which existing products keep. */
  unstated?: ProductPart[];
  /** The variants whose stock the file does not fully state, by the product's path. */
  unsettledStock?: Map<string, UnsettledStock[]>;
  /** Called for each product that existed already, with the product as it was saved. */
  onUpdate?: (product: CatalogueProduct, changes: CatalogueChange[], before?: CatalogueProduct) => void;
  /** Called for each product that would be sold for nothing, or whose price can fall below zero. */
  onPriceWarning?: (path: string, message: string) => void;
  onProgress?: (saved: number, total: number) => unknown;
}

interface ImportedProducts {
  variants: number;
  drafts: number;
  /** The changed parts of each existing product, by `contentKey`. */
  differences: Map<string, string[]>;
}

/** Saves products, and logs what changed about those that existed already. */
async function saveBatch(
  tx: Database,
  batch: CatalogueProduct[],
  existingIds: number[],
  onPriceWarning: ProductOptions['onPriceWarning'],
): Promise<CatalogueChange[]> {
  const findChanges = await snapshotProducts(tx, existingIds);
  const saved = await saveProducts(tx, batch);
  if (onPriceWarning)
    for (const { path, message } of await importedPriceWarnings(tx, saved)) onPriceWarning(path, message);
  const { changes } = await findChanges();
  await logChanges(tx, changes);
  return changes;
}

/** The step of `importCatalogue` that saves products, in batches. `knownIds` has the ids of existing content, by `contentKey`. */
export async function importProducts(
  tx: Database,
  products: CatalogueProduct[],
  knownIds: Map<string, number>,
  { unstated = [], unsettledStock, onUpdate, onPriceWarning, onProgress }: ProductOptions,
): Promise<ImportedProducts> {
  const keyOf = (product: CatalogueProduct): string => contentKey('product', pathOf(product));
  const imported: ImportedProducts = { variants: 0, drafts: 0, differences: new Map() };
  let saved = 0;
  for (const listed of batchesOf(products, BATCH_SIZE)) {
    const existingIds = listed.flatMap((product) => knownIds.get(keyOf(product)) ?? []);
    const existing = await describeProductsById(tx, existingIds);
    const batch = fillUnstatedProducts(listed, existing, unstated, unsettledStock);
    const changes = await saveBatch(tx, batch, existingIds, onPriceWarning);

    const before = new Map(existing.map((product) => [keyOf(product), product]));
    for (const after of await describeProductsById(tx, existingIds)) {
      const parts = changedSubjects(before.get(keyOf(after)) ?? after, after);
      if (parts.length > 0) imported.differences.set(keyOf(after), parts);
    }
    for (const product of batch) {
      const id = knownIds.get(keyOf(product));
      if (id && onUpdate) {
        const ownChanges = changes.filter(({ productId }) => productId === id);
        onUpdate(product, ownChanges, before.get(keyOf(product)));
      }
      imported.variants += product.variants?.length || 1;
      if (product.active === false) imported.drafts += 1;
    }

    saved += batch.length;
    if (REFRESH_STATISTICS_AT.includes(saved)) await refreshCatalogueStatistics(tx);
    await onProgress?.(saved, products.length);
  }
  return imported;
}
