import { sql } from 'drizzle-orm';
import { pathOf } from '@/domain/catalogue/check-path';
import type { CataloguePage, CatalogueProduct } from '@/domain/catalogue/schema';
import { keepUnstated, keepUnstatedOfPage, type ProductPart } from '@/domain/importing/unstated';
import { list, type Database } from '../../client';
import type { categoryType } from '../../content-types/category';
import type { pageType } from '../../content-types/page';
import { productType } from '../../content-types/product';
import { content } from '../../schema/content';
import { readContent } from '../content/read-content';
import { describePage, describeProducts } from './export-catalogue';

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

/** Fills in what a sheet has no columns for. `ids` are those of the products that are here already. */
export async function withUnstated(
  tx: Database,
  batch: CatalogueProduct[],
  ids: number[],
  unstated: ProductPart[],
): Promise<CatalogueProduct[]> {
  if (ids.length === 0 || unstated.length === 0) return batch;
  const rows = await readContent(tx, productType, sql`${content.id} = any(${list(ids, 'int')})`);
  return merge(batch, await describeProducts(tx, rows), (listed, existing) =>
    keepUnstated(listed, existing, unstated),
  );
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
