import { sql, type SQL } from 'drizzle-orm';
import type { Author } from '@/domain/access/actor';
import type { Paged } from '@/domain/content/item';
import { addToStock } from '@/domain/products/add-to-stock';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db, query } from '../../client';
import { hasText } from '../../match-text';
import { countAhead } from '../../rows';
import { logChange } from '../access/authors';
import { recordEvents } from '../events/record-events';
import { stockLeft } from '../products/stock-left';
import { editCatalogue } from './edit-catalogue';

export interface StockCount {
  variantId: number;
  productId: number;
  name: string;
  /** The variant's values, such as "Large / Blue". Null for a product's only variant. */
  variant: string | null;
  sku: string | null;
  stock: number;
}

/** The values of the variant with this id, as one text. */
export function variantLabel(variantId: SQL): SQL {
  return sql`(select string_agg(coalesce(ov.label, cu.label), ' / ' order by ov.option_id) from variant_values
    join product_option_values ov on ov.id = value_id join customisations cu on cu.id = ov.customisation_id
    where variant_id = ${variantId})`;
}

const trackedVariants = sql`from variants va join content c on c.id = va.product_id
  join content_versions v on v.id = c.current_version_id join product_versions pv on pv.version_id = v.id
  where va.stock is not null and va.retired_at is null and c.deleted_at is null`;

const sku = sql`coalesce(va.sku, pv.sku)`;

const selectCounts = sql`select va.id as "variantId", va.product_id as "productId", v.name,
  ${variantLabel(sql`va.id`)} as variant, ${sku} as sku, ${stockLeft('va')} as stock`;

/** The variants whose stock is tracked, newest product first. */
export async function listStockCounts(
  search: string,
  page: number,
  size: number,
): Promise<Paged<StockCount>> {
  const matching = sql`${trackedVariants} and (${hasText(sql`v.name`, search)} or ${hasText(sku, search)})`;
  const items = await query<StockCount>(
    db(),
    sql`${selectCounts} ${matching} order by va.product_id desc, va.position limit ${size} offset ${(page - 1) * size}`,
  );
  return { total: await countAhead(matching, page, size), items };
}

function recount(
  author: Author,
  variantId: number,
  countFrom: (before: number, backorder: boolean) => Result<number>,
): Promise<Result<StockCount>> {
  return editCatalogue({ confirmed: true }, async (tx) => {
    const [found] = await query<StockCount & { backorder: boolean }>(
      tx,
      sql`${selectCounts}, va.backorder ${trackedVariants} and va.id = ${variantId}`,
    );
    if (!found) return fail('not-found', 'That item is no longer there, or its stock is no longer tracked.');
    const { backorder, ...before } = found;
    const counted = countFrom(before.stock, backorder);
    if (!counted.ok) return counted;
    const stock = counted.value;
    if (before.stock === stock) return ok(before);
    await tx.execute(sql`update variants set stock = ${stock} where id = ${variantId}`);
    await recordEvents(tx, [{ type: 'stock.changed', variantId }]);
    const summary = `Changed the stock of ${before.variant ?? before.name} from ${before.stock} to ${stock}`;
    await logChange(tx, author, 'stock', summary, { productId: before.productId });
    return ok({ ...before, stock });
  });
}

/** Sets how many of a variant there are now, without touching the rest of its product. */
export function setStockCount(author: Author, variantId: number, stock: number): Promise<Result<StockCount>> {
  return recount(author, variantId, () => ok(stock));
}

/** Adds to a variant's stock, or takes from it. Whatever sells before or meanwhile still comes off. */
export function adjustStock(author: Author, variantId: number, by: number): Promise<Result<StockCount>> {
  return recount(author, variantId, (before, backorder) => addToStock(before, by, backorder));
}
