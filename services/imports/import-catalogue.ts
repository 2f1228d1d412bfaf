import { sql } from 'drizzle-orm';
import type { Database } from '@/db/client';
import { categoryType } from '@/db/content-types/category';
import { pageType } from '@/db/content-types/page';
import { isTakenByShop } from '@/db/content-types/registry';
import { logChanges } from '@/db/repositories/catalogue/change-log';
import { toVersionFields } from '@/db/repositories/catalogue/content-fields';
import { saveProducts } from '@/db/repositories/catalogue/save-products';
import { snapshotProducts } from '@/db/repositories/catalogue/snapshot-products';
import { linkParents, saveContent } from '@/db/repositories/content/save-content';
import { adoptAgreedWording } from '@/db/repositories/customisations/save-library';
import {
  describeProductsById,
  fillUnstated,
  pagesWithUnstated,
} from '@/db/repositories/imports/existing-content';
import { queueFetches, type PictureFetch } from '@/db/repositories/imports/picture-sources';
import { saveSite } from '@/db/repositories/imports/save-site';
import { findContent, watchContent } from '@/db/repositories/imports/watch-content';
import { importedPriceWarnings } from '@/db/repositories/pricing/check-prices';
import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import { lockVariants } from '@/db/repositories/products/save-variants';
import { updateShop } from '@/db/repositories/settings/settings';
import { addTaxClasses } from '@/db/repositories/tax/tax';
import { dryRun, transact } from '@/db/transaction';
import type { CatalogueChange } from '@/domain/catalogue/catalogue-changes';
import { pathOf } from '@/domain/catalogue/check-path';
import type { Catalogue, CataloguePage, CatalogueProduct } from '@/domain/catalogue/schema';
import { changedSubjects, subjects } from '@/domain/imports/row-subjects';
import type { Site } from '@/domain/imports/site';
import type { ProductPart, UnsettledStock } from '@/domain/imports/unstated';
import { batchesOf } from '@/domain/shared/batches';
import { fail, ok, type Result } from '@/domain/shared/result';

const BATCH_SIZE = 500;
const STATISTICS_AT = [500, 2_000, 10_000, 50_000];

export interface ImportReport {
  products: number;
  variants: number;
  drafts: number;
  created: number;
  /** Those that were here already, whether or not they changed. */
  updated: number;
  /** What was here already, as its type and path with a space between. */
  known: Set<string>;
  /** Those of them that changed, each with the parts of it that did. */
  differences: Map<string, string[]>;
}

export interface ImportOptions {
  dryRun?: boolean;
  site?: Site;
  /** Pictures for jobs to fetch, once the import has committed. */
  fetches?: PictureFetch[];
  /** What the products that are here already keep as it is. */
  unstated?: ProductPart[];
  /** Their variants whose stock the file does not settle, by the product's path. */
  unsettledStock?: Map<string, UnsettledStock[]>;
  /** Is given each product that was here already, as it was saved. */
  onUpdate?: (product: CatalogueProduct, changes: CatalogueChange[], before?: CatalogueProduct) => void;
  /** Is told of each product that would be sold for nothing, or that can come below zero. */
  onPriceWarning?: (path: string, message: string) => void;
  onProgress?: (saved: number, total: number) => unknown;
}

async function savePages(
  tx: Database,
  definition: typeof pageType | typeof categoryType,
  listed: CataloguePage[],
  unstated: ProductPart[],
): Promise<void> {
  const pages = await pagesWithUnstated(tx, definition, listed, unstated);
  const items = pages.map((page, position) => ({
    path: pathOf(page),
    active: page.active ?? true,
    inMenu: page.inMenu ?? true,
    position,
    restrictedTo: page.restrictedTo,
    inheritsAccess: page.inheritsAccess,
    formerUrls: page.formerUrls,
    fields: toVersionFields(page),
    own: { image: page.image ?? null },
  }));
  await saveContent<typeof definition.table>(tx, definition, items);
}

/** Saves products, and logs what changed about those that were here already. */
async function saveBatch(
  tx: Database,
  batch: CatalogueProduct[],
  ids: number[],
  onPriceWarning: ImportOptions['onPriceWarning'],
): Promise<CatalogueChange[]> {
  const outcome = await snapshotProducts(tx, ids);
  const saved = await saveProducts(tx, batch);
  if (onPriceWarning)
    for (const { path, message } of await importedPriceWarnings(tx, saved)) onPriceWarning(path, message);
  const { changes } = await outcome();
  await logChanges(tx, changes);
  return changes;
}

/** The planner would otherwise go on treating tables that this transaction is filling as nearly empty. */
async function refreshStatistics(tx: Database): Promise<void> {
  await tx.execute(sql`analyze (skip_locked) content, content_versions, product_versions, products, variants, variant_values,
    product_options, product_option_values, content_categories, content_tags, content_index`);
}

/** Saves a checked catalogue, all or nothing. What it does not list is left alone. */
export function importCatalogue(
  catalogue: Catalogue,
  {
    dryRun: isDryRun,
    site,
    fetches = [],
    unstated = [],
    unsettledStock,
    onUpdate,
    onPriceWarning,
    onProgress,
  }: ImportOptions = {},
): Promise<Result<ImportReport>> {
  const { products } = catalogue;
  const paths = products.map(pathOf);

  return (isDryRun ? dryRun : transact)(async (tx) => {
    const shadowing = catalogue.pages?.map(pathOf).find(isTakenByShop);
    if (shadowing)
      return fail('invalid', `The page "${shadowing}" would shadow one of the shop's own addresses`);
    await lockCatalogue(tx);
    await lockVariants(tx, paths);

    const addresses = [
      ...paths.map((path) => ({ type: 'product', path })),
      ...(site?.entries ?? []).map(({ type, path }) => ({ type, path })),
    ];
    const known = await findContent(tx, addresses);
    const knownPages = await findContent(tx, [
      ...(catalogue.pages ?? []).map((page) => ({ type: 'page', path: pathOf(page) })),
      ...(catalogue.categories ?? []).map((page) => ({ type: 'category', path: pathOf(page) })),
    ]);
    const contentChanges = await watchContent(tx, [...known.values(), ...knownPages.values()]);
    const differences = new Map<string, string[]>();

    await updateShop(tx, catalogue.shop ?? {});
    await addTaxClasses(
      tx,
      products.flatMap(({ terms }) => terms?.taxClass ?? []),
    );
    await savePages(tx, pageType, catalogue.pages ?? [], unstated);
    await savePages(tx, categoryType, catalogue.categories ?? [], unstated);
    await linkParents(tx);
    let [saved, variants, drafts] = [0, 0, 0];
    for (const listed of batchesOf(products, BATCH_SIZE)) {
      const ids = listed.flatMap((product) => known.get(`product ${pathOf(product)}`) ?? []);
      const existing = await describeProductsById(tx, ids);
      const batch = fillUnstated(listed, existing, unstated, unsettledStock);
      const changes = await saveBatch(tx, batch, ids, onPriceWarning);
      const before = new Map(existing.map((product) => [pathOf(product), product]));
      for (const after of await describeProductsById(tx, ids)) {
        const parts = changedSubjects(before.get(pathOf(after)) ?? after, after);
        if (parts.length > 0) differences.set(`product ${pathOf(after)}`, parts);
      }
      for (const product of batch) {
        const id = known.get(`product ${pathOf(product)}`);
        if (id)
          onUpdate?.(
            product,
            changes.filter(({ productId }) => productId === id),
            before.get(pathOf(product)),
          );
        variants += product.variants?.length || 1;
        drafts += Number(product.active === false);
      }
      saved += batch.length;
      if (STATISTICS_AT.includes(saved)) await refreshStatistics(tx);
      await onProgress?.(saved, products.length);
    }
    await adoptAgreedWording(tx);
    if (site) await saveSite(tx, site);
    await queueFetches(tx, fetches);

    const { version, position, facts } = await contentChanges();
    for (const [address, id] of [...known, ...knownPages]) {
      // A product's version was compared part by part above. Only a site states the positions of its pages.
      const isRewritten = !address.startsWith('product ') && (version.has(id) || (site && position.has(id)));
      if (facts.has(id) || isRewritten)
        differences.set(address, [...(differences.get(address) ?? []), subjects.product]);
    }

    return ok({
      products: products.length,
      variants,
      drafts: drafts + (site?.entries ?? []).filter(({ active }) => !active).length,
      created: addresses.length - known.size,
      updated: known.size,
      known: new Set([...known.keys(), ...knownPages.keys()]),
      differences,
    });
  });
}
