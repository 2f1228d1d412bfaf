import { sql } from 'drizzle-orm';
import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { db, only, query } from '../../client';
import { describeProduct } from '../catalogue/export-catalogue';
import { findProductContent } from '../catalogue/find-editable';
import { variantLabel, type StockCount } from '../catalogue/stock-counts';
import { stockLeft } from '../products/stock-left';

/** A product as catalogue JSON, or only its path if it is in the bin or has become something else. */
export async function describeEventProduct(id: number): Promise<CatalogueProduct | { path: string }> {
  const row = await findProductContent(db(), id);
  if (row) return describeProduct(db(), row);
  return only(await query<{ path: string }>(db(), sql`select path from content where id = ${id}`));
}

/** The stock is null once it is no longer tracked. Spaces at an event are stock too. */
export async function describeEventStock(
  variantId: number,
): Promise<Omit<StockCount, 'stock'> & { product: string; stock: number | null }> {
  return only(
    await query(
      db(),
      sql`select va.id as "variantId", c.id as "productId", c.path as product, v.name, ${variantLabel(sql`va.id`)} as variant,
          coalesce(va.sku, pv.sku) as sku, ${stockLeft('va')} as stock
        from variants va join content c on c.id = va.product_id join content_versions v on v.id = c.current_version_id
        left join product_versions pv on pv.version_id = v.id
        where va.id = ${variantId}`,
    ),
  );
}
