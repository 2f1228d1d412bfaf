import { categoryType } from '@/db/content-types/category';
import { pageType } from '@/db/content-types/page';
import { isTakenByShop } from '@/db/content-types/registry';
import { refusePagesInTheWay } from '@/db/repositories/content/language-codes';
import { linkParents } from '@/db/repositories/content/save-content';
import { saveTranslatedPaths } from '@/db/repositories/content/translated-paths';
import { adoptAgreedWording } from '@/db/repositories/customisations/save-library';
import { findContentIds } from '@/db/repositories/imports/existing-content';
import { queueFetches, type PictureFetch } from '@/db/repositories/imports/picture-sources';
import { savePages } from '@/db/repositories/imports/save-pages';
import { saveSite } from '@/db/repositories/imports/save-site';
import { snapshotContent } from '@/db/repositories/imports/snapshot-content';
import { refuseUnknownLists } from '@/db/repositories/price-lists/load-price-lists';
import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import { getShop, updateShop } from '@/db/repositories/settings/settings';
import { saveShopTranslations } from '@/db/repositories/settings/shop-translations';
import { dryRun, transact } from '@/db/transaction';
import { pathOf } from '@/domain/catalogue/check-path';
import type { Catalogue } from '@/domain/catalogue/schema';
import { subjects } from '@/domain/imports/row-subjects';
import type { Site } from '@/domain/imports/site';
import { fail, ok, type Result } from '@/domain/shared/result';
import { setLanguages } from '../languages/save-languages';
import { writePriceLists } from '../price-lists/save-price-lists';
import { keepingFigures, switchCurrency } from '../settings/switch-currency';
import { saveCatalogueRates } from '../tax/save-catalogue-rates';
import { importProducts, type ProductOptions } from './import-products';
import type { ListedProduct } from './read-catalogue';
import type { List } from './scratch/stored-list';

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
  fetches?: Iterable<PictureFetch>;
}

/** Saves a validated catalogue in one transaction. Content that the catalogue does not list is left alone. */
export function importCatalogue(
  { products, ...rest }: Catalogue,
  options: ImportOptions = {},
): Promise<Result<ImportReport>> {
  return saveCatalogue(
    rest,
    products.map((product) => ({ product })),
    options,
  );
}

/** `importCatalogue`, with the products in a list that need not be in memory. */
export function saveCatalogue(
  catalogue: Omit<Catalogue, 'products'>,
  products: List<ListedProduct>,
  { dryRun: isDryRun, site, fetches = [], ...options }: ImportOptions,
): Promise<Result<ImportReport>> {
  const { unstated = [] } = options;
  const entries = site?.entries ?? [];

  return (isDryRun ? dryRun : transact)(async (tx) => {
    const shadowing = catalogue.pages?.map(pathOf).find(isTakenByShop);
    if (shadowing)
      return fail('invalid', `The page "${shadowing}" would shadow one of the shop's own addresses`);
    await lockCatalogue(tx);

    const knownEntries = await findContentIds(
      tx,
      entries.map(({ type, path }) => ({ type, path })),
    );
    const knownPages = await findContentIds(tx, [
      ...(catalogue.pages ?? []).map((page) => ({ type: 'page', path: pathOf(page) })),
      ...(catalogue.categories ?? []).map((page) => ({ type: 'category', path: pathOf(page) })),
    ]);
    const findContentChanges = await snapshotContent(tx, [...knownEntries.values(), ...knownPages.values()]);

    const { currency, languages, translations, taxRates, ...settings } = catalogue.shop ?? {};
    const set = languages && (await setLanguages(tx, languages));
    if (set && !set.ok) return set;
    await updateShop(tx, { ...settings, ...(settings.country && { awaitsFirstRun: false }) });
    const rates = taxRates && (await saveCatalogueRates(tx, taxRates));
    if (rates && !rates.ok) return rates;
    const finishSwitch = currency ? await switchCurrency(tx, keepingFigures(currency)) : undefined;
    await saveShopTranslations(tx, translations);
    const listRefusal = await writePriceLists(tx, catalogue.priceLists ?? []);
    if (listRefusal) return listRefusal;
    await savePages(tx, pageType, catalogue.pages ?? [], unstated);
    await savePages(tx, categoryType, catalogue.categories ?? [], unstated);
    await linkParents(tx);
    const { variants, drafts, known, differences, priceListKeys } = await importProducts(
      tx,
      products,
      options,
    );
    const unknownList = await refuseUnknownLists(tx, [...priceListKeys]);
    if (unknownList) return unknownList;
    await adoptAgreedWording(tx);
    if (site) await saveSite(tx, site);
    const inTheWay = await refusePagesInTheWay(tx, (await getShop(tx)).languages);
    if (inTheWay) return inTheWay;
    const pathRefusal = await saveTranslatedPaths(tx);
    if (pathRefusal) return pathRefusal;
    await queueFetches(tx, fetches);

    const { version, position, facts } = await findContentChanges();
    const updated = known.size + knownEntries.size;
    for (const [key, id] of [...knownEntries, ...knownPages]) {
      known.add(key);
      // Only a site states the positions of its pages.
      if (facts.has(id) || version.has(id) || (site && position.has(id)))
        differences.set(key, [subjects.product]);
    }

    const switched = await finishSwitch?.();
    if (switched && !switched.ok) return switched;
    return ok({
      products: products.length,
      variants,
      drafts: drafts + entries.filter(({ active }) => !active).length,
      created: products.length + entries.length - updated,
      updated,
      known,
      differences,
    });
  });
}
