import { eq, sql, type SQL } from 'drizzle-orm';
import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { lookup } from '@/domain/shared/lookup';
import { db, type Database } from '../../client';
import { productType } from '../../content-types/product';
import { isAnyOf } from '../../rows';
import { content } from '../../schema/content';
import { readContent } from '../content/read-content';
import { describeProducts, loadRestrictions } from './export-catalogue';

/** A product as an export would have it, whether it is published, a draft or in the bin. */
export interface StoredProduct {
  id: number;
  binned: boolean;
  product: CatalogueProduct;
}

async function load(database: Database, where: SQL): Promise<StoredProduct[]> {
  const rows = await readContent(database, productType, where);
  if (rows.length === 0) return [];
  const addRestrictions = await loadRestrictions(database, where);
  const products = addRestrictions('product', await describeProducts(database, rows));
  const productAt = lookup(products.map((product) => [product.path, product]));
  return rows.map(({ id, path, deletedAt }) => ({
    id,
    binned: deletedAt !== null,
    product: productAt(path),
  }));
}

export function loadStoredProducts(ids: number[]): Promise<StoredProduct[]> {
  return load(db(), isAnyOf(content.id, ids));
}

export async function findStoredProduct(
  path: string,
  database: Database = db(),
): Promise<StoredProduct | undefined> {
  return (await load(database, sql`${content.type} = 'product' and ${eq(content.path, path)}`))[0];
}
