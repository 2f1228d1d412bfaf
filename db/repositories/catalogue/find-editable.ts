import { and, eq, isNull, sql } from 'drizzle-orm';
import type { Archive } from '@/domain/catalogue/edit-offer';
import { catalogueArchive } from '@/domain/catalogue/to-catalogue';
import type { Product } from '@/domain/products/product';
import { db, only, query, type Database } from '../../client';
import { productType, type productVersions } from '../../content-types/product';
import { content } from '../../schema/content';
import { products } from '../../schema/products';
import { readContent, type Content } from '../content/read-content';
import { withPriceHistories } from '../pricing/price-histories';
import { loadProducts, variantsJson } from '../products/load-products';

/** A product's content and current version, unless it has been deleted. */
export async function findProductContent(
  database: Database,
  id: number,
): Promise<Content<typeof productVersions> | undefined> {
  const [row] = await readContent(database, productType, and(eq(content.id, id), isNull(content.deletedAt)));
  return row;
}

/** A product for its editor, draft or not, with everything that it has ever offered. */
export async function findEditable(id: number): Promise<{ product: Product; archive: Archive } | undefined> {
  const isProduct = await db().$count(products, eq(products.id, id));
  const [product] = isProduct ? await withPriceHistories(db(), await loadProducts(db(), [id])) : [];
  if (!product) return undefined;
  const statement = sql`select ${variantsJson(sql`true`)} as variants from content c where c.id = ${id}`;
  const { variants } = only(await query<Pick<Product, 'variants'>>(db(), statement));
  return { product, archive: catalogueArchive({ ...product, variants }) };
}
