import { sql } from 'drizzle-orm';
import { pathOf } from '@/domain/catalogue/check-path';
import type { CataloguePage, CatalogueProduct } from '@/domain/catalogue/schema';
import {
  keepUnsettledStock,
  keepUnstated,
  keepUnstatedOfPage,
  type ProductPart,
  type UnsettledStock,
} from '@/domain/imports/unstated';
import { list, type Database } from '../../client';
import type { categoryType } from '../../content-types/category';
import type { pageType } from '../../content-types/page';
import { productType } from '../../content-types/product';
import { content } from '../../schema/content';
import { describePage, describeProducts } from '../catalogue/export-catalogue';
import { readContent } from '../content/read-content';

function merge<Item extends { path?: string; name: string }>(
  listed: Item[],
  existing: Item[],
  keep: (listed: Item, existing: Item) => Item,
): Item[] {
  const byPath = new Map(existing.map((item) => [item.path, item]));
  return listed.map((item) => {
    const earlier = byPath.get(pathOf(item));
    return earlier ? keep(item, earlier) : item;
  });
}

/** Products as catalogue JSON has them. */
export async function describeProductsById(tx: Database, ids: number[]): Promise<CatalogueProduct[]> {
  if (ids.length === 0) return [];
  return describeProducts(
    tx,
    await readContent(tx, productType, sql`${content.id} = any(${list(ids, 'int')})`),
  );
}

/** Fills in what a sheet does not say, from the products that are here already. */
export function fillUnstated(
  batch: CatalogueProduct[],
  existing: CatalogueProduct[],
  unstated: ProductPart[],
  unsettledStock?: Map<string, UnsettledStock[]>,
): CatalogueProduct[] {
  return merge(batch, existing, (listed, earlier) =>
    keepUnsettledStock(
      unstated.length > 0 ? keepUnstated(listed, earlier, unstated) : listed,
      earlier,
      unsettledStock?.get(pathOf(listed)) ?? [],
    ),
  );
}

/** `fillUnstated` for the products with these `ids`. */
export async function withUnstated(
  tx: Database,
  batch: CatalogueProduct[],
  ids: number[],
  unstated: ProductPart[],
): Promise<CatalogueProduct[]> {
  return fillUnstated(batch, await describeProductsById(tx, ids), unstated);
}

export async function pagesWithUnstated(
  tx: Database,
  definition: typeof pageType | typeof categoryType,
  pages: CataloguePage[],
  unstated: ProductPart[],
): Promise<CataloguePage[]> {
  if (pages.length === 0 || unstated.length === 0) return pages;
  const rows = await readContent<typeof definition.table>(tx, definition);
  return merge(pages, rows.map(describePage), (listed, existing) =>
    keepUnstatedOfPage(listed, existing, unstated),
  );
}
