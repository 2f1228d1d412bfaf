import { sql, type SQL } from 'drizzle-orm';
import { db, list, query } from '../../client';
import { stockLeft } from '../products/stock-left';
import { variantLabel } from './stock-counts';

/** A variant's stock, as other systems see it. */
export interface StockLevel {
  id: number;
  /** Its product's path. */
  product: string;
  name: string;
  variant: string | null;
  sku: string | null;
  /** Null if it is no longer tracked, or no longer sold. */
  stock: number | null;
  backorder: boolean;
}

const isCounted = sql`va.stock is not null and va.retired_at is null and c.deleted_at is null`;

export function loadStockLevels(variantIds: number[]): Promise<StockLevel[]> {
  return query<StockLevel>(
    db(),
    sql`select va.id, c.path as product, v.name, ${variantLabel(sql`va.id`)} as variant, coalesce(va.sku, pv.sku) as sku,
        case when ${isCounted} then ${stockLeft('va')} end as stock, va.backorder
      from variants va join content c on c.id = va.product_id
      join content_versions v on v.id = c.current_version_id join product_versions pv on pv.version_id = v.id
      where va.id = any(${list(variantIds, 'int')})`,
  );
}

/** A variant with no SKU has its product's. Each half of the union can use an index. */
function variantsWithSku(sku: string): SQL {
  return sql`array(select id from variants where sku = ${sku}
    union all select own.id from product_versions pv join content_versions v on v.id = pv.version_id
    join content on content.id = v.content_id and current_version_id = v.id
    join variants own on own.product_id = content.id where pv.sku = ${sku} and own.sku is null)`;
}

interface StockFilter {
  sku?: string;
  product?: string;
  /** Whether a variant that is no longer counted passes too. */
  withGone: boolean;
}

export function passesStockFilter(variantId: SQL, { sku, product, withGone }: StockFilter): SQL {
  return sql`exists (select from variants va join content c on c.id = va.product_id
    where va.id = ${variantId} and c.type = 'product' and ${withGone ? sql`true` : isCounted}
      and ${product === undefined ? sql`true` : sql`c.path = ${product}`}
      and ${sku === undefined ? sql`true` : sql`va.id = any(${variantsWithSku(sku)})`})`;
}
