import { and, eq, sql } from 'drizzle-orm';
import { pathOf } from '@/domain/catalogue/check-path';
import type { Catalogue, CataloguePage, CatalogueProduct } from '@/domain/catalogue/schema';
import { fail, ok, type Result } from '@/domain/result';
import { list, rehearse, transact, type Database } from '../../client';
import { categoryType } from '../../content-types/category';
import { pageType } from '../../content-types/page';
import { isTakenByShop } from '../../content-types/registry';
import { content } from '../../schema/content';
import { linkParents, saveContent } from '../content/save-content';
import { logChanges } from '../editing/change-log';
import { watchProducts } from '../editing/watch-products';
import { addTaxClasses } from '../selling/tax';
import { updateShop } from '../shop/settings';
import { toVersionFields } from './content-fields';
import { lockCatalogue } from './lock-catalogue';
import { adoptAgreedWording } from './save-library';
import { saveProducts } from './save-products';
import { lockVariants } from './save-variants';

const BATCH_SIZE = 500;

export interface ImportReport {
  products: number;
  variants: number;
  drafts: number;
  created: number;
  updated: number;
}

export interface ImportOptions {
  dryRun?: boolean;
  onProgress?: (saved: number, total: number) => void;
}

async function savePages(
  tx: Database,
  definition: typeof pageType | typeof categoryType,
  pages: CataloguePage[],
): Promise<void> {
  const items = pages.map((page, position) => ({
    path: pathOf(page),
    active: page.active ?? true,
    inMenu: page.inMenu ?? true,
    position,
    restrictedTo: page.restrictedTo,
    fields: toVersionFields(page),
    own: { image: page.image ?? null },
  }));
  await saveContent<typeof definition.table>(tx, definition, items);
}

/** Saves products and logs what changed about those that were here already. Gives how many were. */
async function saveBatch(tx: Database, batch: CatalogueProduct[]): Promise<number> {
  const atPaths = sql`${content.path} = any(${list(batch.map(pathOf), 'text')})`;
  const known = await tx
    .select({ id: content.id })
    .from(content)
    .where(and(eq(content.type, 'product'), atPaths));
  const outcome = await watchProducts(
    tx,
    known.map(({ id }) => id),
  );
  await saveProducts(tx, batch);
  await logChanges(tx, (await outcome()).changes);
  return known.length;
}

/** Saves a checked catalogue, all or nothing. What it does not list is left alone. */
export function importCatalogue(
  catalogue: Catalogue,
  { dryRun, onProgress }: ImportOptions = {},
): Promise<Result<ImportReport>> {
  const { products } = catalogue;
  const paths = products.map(pathOf);

  return (dryRun ? rehearse : transact)(async (tx) => {
    const shadowing = catalogue.pages?.map(pathOf).find(isTakenByShop);
    if (shadowing)
      return fail('invalid', `The page "${shadowing}" would shadow one of the shop's own addresses`);
    await lockCatalogue(tx);
    await lockVariants(tx, paths);

    await updateShop(tx, catalogue.shop ?? {});
    await addTaxClasses(
      tx,
      products.flatMap(({ terms }) => terms?.taxClass ?? []),
    );
    await savePages(tx, pageType, catalogue.pages ?? []);
    await savePages(tx, categoryType, catalogue.categories ?? []);
    await linkParents(tx);
    let updated = 0;
    for (let start = 0; start < products.length; start += BATCH_SIZE) {
      updated += await saveBatch(tx, products.slice(start, start + BATCH_SIZE));
      onProgress?.(Math.min(start + BATCH_SIZE, products.length), products.length);
    }
    await adoptAgreedWording(tx);

    return ok({
      products: products.length,
      variants: products.reduce((sum, { variants }) => sum + (variants?.length || 1), 0),
      drafts: products.filter(({ active }) => active === false).length,
      created: products.length - updated,
      updated,
    });
  });
}
