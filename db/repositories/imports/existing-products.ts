import { sql } from 'drizzle-orm';
import { pathOf } from '@/domain/catalogue/check-path';
import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { isSameProduct } from '@/domain/imports/same-product';
import type { Product } from '@/domain/products/product';
import { lookup } from '@/domain/shared/lookup';
import { same } from '@/domain/shared/same';
import { json, list, query, type Database } from '../../client';
import { productType } from '../../content-types/product';
import { content } from '../../schema/content';
import { describeProducts } from '../catalogue/export-catalogue';
import { resolveCategories } from '../catalogue/save-categories';
import { readContent } from '../content/read-content';
import { tagSlug } from '../content/tags';
import { loadProducts } from '../products/load-products';

export interface ExistingProduct {
  /** As the basket sees it. */
  product: Product;
  /** In the form of catalogue JSON. */
  described: CatalogueProduct;
  isDeleted: boolean;
}

/** Reads the products that have these paths, by path. Pass them as `loaded` if they have just been loaded. */
export async function readProductsAt(
  tx: Database,
  paths: string[],
  loaded?: Product[],
): Promise<Map<string, ExistingProduct>> {
  if (paths.length === 0) return new Map();
  const rows = await readContent(tx, productType, sql`${content.path} = any(${list(paths, 'text')})`);
  if (rows.length === 0) return new Map();
  const products =
    loaded ??
    (await loadProducts(
      tx,
      rows.map(({ id }) => id),
    ));
  const productOf = lookup(products.map((product) => [product.id, product]));
  const describedAt = lookup(
    (await describeProducts(tx, rows, products)).map((each) => [pathOf(each), each]),
  );
  return new Map(
    rows.map(({ id, path, deletedAt }) => [
      path,
      { product: productOf(id), described: describedAt(path), isDeleted: deletedAt !== null },
    ]),
  );
}

interface Links {
  id: number;
  categoryIds: number[];
  tagSlugs: string[];
  /** Whether every former URL that the file gives redirects already. */
  hasFormerUrls: boolean;
}

async function readLinks(
  tx: Database,
  wanted: { id: number; urls: string[] }[],
): Promise<(id: number) => Links> {
  const rows = await query<Links>(
    tx,
    sql`select id,
        to_json(array(select category_id from content_categories where content_id = wanted.id order by position)) as "categoryIds",
        to_json(array(select slug from content_tags join tags on tags.id = tag_id where content_id = wanted.id)) as "tagSlugs",
        (select count(*) from former_urls where url = any(urls)) = cardinality(urls) as "hasFormerUrls"
      from jsonb_to_recordset(${json(wanted)}) as wanted(id int, urls text[])`,
  );
  return lookup(rows.map((row) => [row.id, row]));
}

/** Finds the listed products that saving would leave as they are. Like saving, it creates the categories that are missing. */
export async function findUnchanged(
  tx: Database,
  listed: CatalogueProduct[],
  existing: Map<string, ExistingProduct>,
): Promise<Set<CatalogueProduct>> {
  const alike = listed.flatMap((product) => {
    const found = existing.get(pathOf(product));
    return found && !found.isDeleted && isSameProduct(product, found.described)
      ? { id: found.product.id, product }
      : [];
  });
  if (alike.length === 0) return new Set();
  const categoryIdOf = await resolveCategories(
    tx,
    listed.flatMap(({ categories = [] }) => categories),
  );
  const linksOf = await readLinks(
    tx,
    alike.map(({ id, product }) => ({ id, urls: [...new Set(product.formerUrls)] })),
  );
  const unchanged = alike.filter(({ id, product: { categories = [], tags } }) => {
    const { categoryIds, tagSlugs, hasFormerUrls } = linksOf(id);
    const hasTags = !tags || same([...new Set(tags.map(tagSlug))].sort(), tagSlugs.sort());
    return hasFormerUrls && hasTags && same([...new Set(categories.map(categoryIdOf))], categoryIds);
  });
  return new Set(unchanged.map(({ product }) => product));
}
