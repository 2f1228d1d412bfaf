import { sql } from 'drizzle-orm';
import type { Product } from '@/domain/catalogue/product';
import type { Image } from '@/domain/catalogue/scalars';
import { catalogueArchive } from '@/domain/catalogue/to-catalogue';
import type { Archive } from '@/domain/editing/edit-offer';
import { db, only, query } from '../../client';
import { loadProducts, variantsJson } from '../catalogue/load-products';

/** A product for its editor, draft or not, with everything that it has ever offered. */
export async function findEditable(id: number): Promise<{ product: Product; archive: Archive } | undefined> {
  const [product] = await loadProducts(db(), [id]);
  if (!product) return undefined;
  const statement = sql`select ${variantsJson(sql`true`)} as variants from content c where c.id = ${id}`;
  const { variants } = only(await query<Pick<Product, 'variants'>>(db(), statement));
  return { product, archive: catalogueArchive({ ...product, variants }) };
}

export interface ProductRow {
  id: number;
  name: string;
  sku: string | null;
  active: boolean;
  image: Image | null;
  lowestPrice: number;
  options: number;
  variants: number;
  stock: number | null;
}

/** Products for staff, drafts included, by name. */
export async function listEditable(
  search: string,
  page: number,
  size: number,
): Promise<{ total: number; items: ProductRow[] }> {
  const pattern = `%${search.trim().replace(/[\\%_]/g, '\\$&')}%`;
  const matches = sql`from content c
    join content_versions v on v.id = c.current_version_id join product_versions p on p.version_id = v.id
    join products live on live.id = c.id
    where c.deleted_at is null and (v.name ilike ${pattern} or p.sku ilike ${pattern}
      or c.id in (select product_id from variants where sku ilike ${pattern} and retired_at is null))`;
  const items = await query<ProductRow>(
    db(),
    sql`select shown.*, (select count(*)::int from product_options where product_id = shown.id and retired_at is null) as options,
        counted.variants, counted.stock
      from (
        select c.id, v.name, p.sku, c.active, live.lowest_price::float8 as "lowestPrice",
          jsonb_path_query_first(p.images, '$[*] ? (@.src starts with "/")') as image
        ${matches} order by lower(v.name), c.id limit ${size} offset ${(page - 1) * size}
      ) shown, lateral (
        select count(*)::int as variants, sum(stock)::float8 as stock from variants where product_id = shown.id and retired_at is null
      ) counted order by lower(shown.name), shown.id`,
  );
  const { total } = only(await query<{ total: number }>(db(), sql`select count(*)::int as total ${matches}`));
  return { total, items };
}
