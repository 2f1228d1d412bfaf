import { logChanges } from '@/db/repositories/catalogue/change-log';
import { writeProducts } from '@/db/repositories/catalogue/save-products';
import {
  findUnchanged,
  readProductsAt,
  type ExistingProduct,
} from '@/db/repositories/imports/existing-products';
import { snapshotContent } from '@/db/repositories/imports/snapshot-content';
import { refreshCatalogueStatistics } from '@/db/repositories/imports/statistics';
import { importedPriceWarnings } from '@/db/repositories/pricing/check-prices';
import { getShop } from '@/db/repositories/settings/settings';
import { addTaxClasses } from '@/db/repositories/tax/tax';
import type { Database } from '@/db/transaction';
import { findCatalogueChanges, type CatalogueChange } from '@/domain/catalogue/catalogue-changes';
import { pathOf } from '@/domain/catalogue/check-path';
import { priceListKeysOf } from '@/domain/catalogue/hand-set-prices';
import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { contentKey } from '@/domain/imports/content-key';
import { changedSubjects, subjects } from '@/domain/imports/row-subjects';
import { fillUnstated, type ProductPart } from '@/domain/imports/unstated';
import type { Product } from '@/domain/products/product';
import { batchesOf } from '@/domain/shared/batches';
import { lookup } from '@/domain/shared/lookup';
import type { ListedProduct } from './read-catalogue';
import type { List } from './scratch/stored-list';

const BATCH_SIZE = 500;

/** The numbers of new products past which the planner's statistics are refreshed. */
const REFRESH_STATISTICS_AT = [500, 2_000, 10_000, 50_000];

export interface ProductOptions {
  /** The parts that the file says nothing about, which existing products keep. */
  unstated?: ProductPart[];
  /** Called for each product that existed already, with the product as it was saved. */
  onUpdate?: (product: CatalogueProduct, changes: CatalogueChange[], before?: CatalogueProduct) => void;
  /** Called for each product that would be sold for nothing, or whose price can fall below zero. `row` is its first. */
  onPriceWarning?: (path: string, message: string, row?: number) => void;
  onProgress?: (saved: number, total: number) => unknown;
}

export interface ImportedProducts {
  variants: number;
  drafts: number;
  /** The `contentKey` of each product that existed already. */
  known: Set<string>;
  /** The changed parts of each existing product, by `contentKey`. */
  differences: Map<string, string[]>;
  /** The keys of the price lists that the products have hand-set prices in. */
  priceListKeys: Set<string>;
}

/** A batch whose products are written, but not yet indexed or reported. */
interface WrittenBatch {
  listed: ListedProduct[];
  /** With what the file left unstated filled in. */
  products: CatalogueProduct[];
  existing: Map<string, ExistingProduct>;
  /** Indexes and prices the products that were written, and returns them. */
  complete(): Promise<Product[]>;
  findContentChanges: Awaited<ReturnType<typeof snapshotContent>>;
}

async function writeBatch(
  tx: Database,
  listed: ListedProduct[],
  unstated: ProductPart[],
): Promise<WrittenBatch> {
  const existing = await readProductsAt(
    tx,
    listed.map(({ product }) => pathOf(product)),
  );
  const products = listed.map(({ product, unsettledStock }) => {
    const earlier = existing.get(pathOf(product));
    return earlier ? fillUnstated(product, earlier.described, unstated, unsettledStock) : product;
  });
  const unchanged = await findUnchanged(tx, products, existing);
  const toSave = products.filter((product) => !unchanged.has(product));
  const findContentChanges = await snapshotContent(
    tx,
    toSave.flatMap((product) => existing.get(pathOf(product))?.product.id ?? []),
  );
  await addTaxClasses(
    tx,
    toSave.flatMap(({ terms }) => terms?.taxClass ?? []),
  );
  return { listed, products, existing, findContentChanges, complete: await writeProducts(tx, toSave) };
}

/** Logs what changed about the saved products that existed already, and returns those changes by path. */
async function compareSaved(
  tx: Database,
  { existing, findContentChanges }: WrittenBatch,
  saved: Product[],
  differences: ImportedProducts['differences'],
): Promise<Map<string, CatalogueChange[]>> {
  const changes = new Map<string, CatalogueChange[]>();
  const paths = saved.map(({ path }) => path).filter((path) => existing.has(path));
  if (paths.length === 0) return changes;
  const shop = await getShop(tx);
  const { facts } = await findContentChanges();
  const beforeAt = lookup(existing);
  for (const [path, after] of await readProductsAt(tx, paths, saved)) {
    const before = beforeAt(path);
    const parts = changedSubjects(before.described, after.described);
    if (facts.has(after.product.id)) parts.push(subjects.product);
    if (parts.length > 0) differences.set(contentKey('product', path), parts);
    changes.set(path, findCatalogueChanges(before.product, after.product, shop));
  }
  await logChanges(tx, [...changes.values()].flat());
  return changes;
}

async function warnOfPrices(
  tx: Database,
  { listed, existing }: WrittenBatch,
  saved: Product[],
  warn: NonNullable<ProductOptions['onPriceWarning']>,
): Promise<void> {
  const earlier = [...existing.values()].map(({ product }) => product);
  const current = [...new Map([...earlier, ...saved].map((product) => [product.id, product])).values()];
  const warnings = await importedPriceWarnings(
    tx,
    current.sort((a, b) => a.id - b.id),
  );
  const firstRows = new Map(listed.map(({ product, rows }) => [pathOf(product), rows?.[0]?.[0]]));
  for (const { path, message } of warnings) warn(path, message, firstRows.get(path));
}

async function finishBatch(
  tx: Database,
  batch: WrittenBatch,
  imported: ImportedProducts,
  { onUpdate, onPriceWarning }: ProductOptions,
): Promise<void> {
  const saved = await batch.complete();
  if (onPriceWarning) await warnOfPrices(tx, batch, saved, onPriceWarning);
  const changes = await compareSaved(tx, batch, saved, imported.differences);
  for (const product of batch.products) {
    const path = pathOf(product);
    const before = batch.existing.get(path);
    if (before) {
      imported.known.add(contentKey('product', path));
      onUpdate?.(product, changes.get(path) ?? [], before.described);
    }
    imported.variants += product.variants?.length || 1;
    if (product.active === false) imported.drafts += 1;
  }
}

/** Unlike `Promise.all`, it waits for both even if one fails, so that no statement is sent after the rollback. */
async function both<First>(first: Promise<First>, second: Promise<void>): Promise<First> {
  const errors: unknown[] = [];
  await Promise.all([first, second].map((work) => work.catch((error: unknown) => errors.push(error))));
  // The later error would say only that the transaction had failed.
  if (errors.length > 0) throw errors[0];
  return first;
}

/**
 * The step of `importCatalogue` that saves products, in batches. A product that would not change is not written. Each
 * batch is finished while the next is written, so that this process and the database work at the same time. That is safe
 * because finishing touches nothing that writing another batch does.
 */
export async function importProducts(
  tx: Database,
  products: List<ListedProduct>,
  options: ProductOptions,
): Promise<ImportedProducts> {
  const { unstated = [], onProgress } = options;
  const imported: ImportedProducts = {
    variants: 0,
    drafts: 0,
    known: new Set(),
    differences: new Map(),
    priceListKeys: new Set(),
  };
  let finished = 0;
  const finish = async (batch?: WrittenBatch): Promise<void> => {
    if (!batch) return;
    await finishBatch(tx, batch, imported, options);
    finished += batch.listed.length;
    await onProgress?.(finished, products.length);
  };

  let written: WrittenBatch | undefined;
  let created = 0;
  let createdAtRefresh = 0;
  for (const listed of batchesOf(products, BATCH_SIZE)) {
    for (const key of listed.flatMap(({ product }) => priceListKeysOf(product)))
      imported.priceListKeys.add(key);
    written = await both(writeBatch(tx, listed, unstated), finish(written));
    created += listed.length - written.existing.size;
    if (REFRESH_STATISTICS_AT.some((count) => createdAtRefresh < count && count <= created)) {
      await refreshCatalogueStatistics(tx);
      createdAtRefresh = created;
    }
  }
  await finish(written);
  return imported;
}
