import { categoryType } from '@/db/content-types/category';
import { pageType } from '@/db/content-types/page';
import { isTakenByShop } from '@/db/content-types/registry';
import { linkParents } from '@/db/repositories/content/save-content';
import { adoptAgreedWording } from '@/db/repositories/customisations/save-library';
import { findContentIds } from '@/db/repositories/imports/existing-content';
import { queueFetches, type PictureFetch } from '@/db/repositories/imports/picture-sources';
import { savePages } from '@/db/repositories/imports/save-pages';
import { saveSite } from '@/db/repositories/imports/save-site';
import { snapshotContent } from '@/db/repositories/imports/snapshot-content';
import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import { updateShop } from '@/db/repositories/settings/settings';
import { addTaxClasses } from '@/db/repositories/tax/tax';
import { dryRun, transact } from '@/db/transaction';
import { pathOf } from '@/domain/catalogue/check-path';
import type { Catalogue } from '@/domain/catalogue/schema';
import { isProductKey } from '@/domain/imports/content-key';
import { subjects } from '@/domain/imports/row-subjects';
import type { Site } from '@/domain/imports/site';
import { fail, ok, type Result } from '@/domain/shared/result';
import { importProducts, type ProductOptions } from './import-products';

export interface ImportReport {
  products: number;
  variants: number;
  drafts: number;
  created: number;
  /** How many existed already, whether or not they changed. */
  updated: number;
  /** The `contentKey` of everything that existed already. */
  known: Set<string>;
  /** The changed parts of existing content, by `contentKey`. */
  differences: Map<string, string[]>;
}

export interface ImportOptions extends ProductOptions {
  dryRun?: boolean;
  site?: Site;
  /** Pictures for jobs to fetch, once the import has committed. */
  fetches?: PictureFetch[];
}

/** Saves a validated catalogue in one transaction. Content that the catalogue does not list is left alone. */
export function importCatalogue(
  catalogue: Catalogue,
  { dryRun: isDryRun, site, fetches = [], ...options }: ImportOptions = {},
): Promise<Result<ImportReport>> {
  const { products } = catalogue;
  const { unstated = [] } = options;
  const paths = products.map(pathOf);

  return (isDryRun ? dryRun : transact)(async (tx) => {
    const shadowing = catalogue.pages?.map(pathOf).find(isTakenByShop);
    if (shadowing)
      return fail('invalid', `The page "${shadowing}" would shadow one of the shop's own addresses`);
    await lockCatalogue(tx);

    const listed = [
      ...paths.map((path) => ({ type: 'product', path })),
      ...(site?.entries ?? []).map(({ type, path }) => ({ type, path })),
    ];
    const known = await findContentIds(tx, listed);
    const knownPages = await findContentIds(tx, [
      ...(catalogue.pages ?? []).map((page) => ({ type: 'page', path: pathOf(page) })),
      ...(catalogue.categories ?? []).map((page) => ({ type: 'category', path: pathOf(page) })),
    ]);
    const findContentChanges = await snapshotContent(tx, [...known.values(), ...knownPages.values()]);

    await updateShop(tx, catalogue.shop ?? {});
    await addTaxClasses(
      tx,
      products.flatMap(({ terms }) => terms?.taxClass ?? []),
    );
    await savePages(tx, pageType, catalogue.pages ?? [], unstated);
    await savePages(tx, categoryType, catalogue.categories ?? [], unstated);
    await linkParents(tx);
    const { variants, drafts, differences } = await importProducts(tx, products, known, options);
    await adoptAgreedWording(tx);
    if (site) await saveSite(tx, site);
    await queueFetches(tx, fetches);

    const { version, position, facts } = await findContentChanges();
    for (const [key, id] of [...known, ...knownPages]) {
      // `importProducts` has compared each product part by part. Only a site states the positions of its pages.
      const isRewritten = !isProductKey(key) && (version.has(id) || (site && position.has(id)));
      if (facts.has(id) || isRewritten)
        differences.set(key, [...(differences.get(key) ?? []), subjects.product]);
    }

    return ok({
      products: products.length,
      variants,
      drafts: drafts + (site?.entries ?? []).filter(({ active }) => !active).length,
      created: listed.length - known.size,
      updated: known.size,
      known: new Set([...known.keys(), ...knownPages.keys()]),
      differences,
    });
  });
}
