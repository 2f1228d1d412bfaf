import { sql, type SQL } from 'drizzle-orm';

// Edits write `variants.stock` and sales write `variant_sales.sold`, so neither ever waits for the other. What is left is
// the count, less the sales that it does not include yet.

/** The setting that `freezeStock` turns on for its transaction. */
export const STOCK_IS_FROZEN = sql`coalesce(current_setting('bespoke.stock_is_frozen', true) = 'on', false)`;

/** How many are left of the variant that the statement calls `alias`, or null if its stock is not tracked. */
export function stockLeft(alias: string): SQL {
  const variant = sql.identifier(alias);
  const soldSince = sql`coalesce((
    select sold - ${variant}.sales_counted from variant_sales where variant_id = ${variant}.id and not ${STOCK_IS_FROZEN}), 0)`;
  return sql`stock_after(${variant}.stock, ${soldSince}, ${variant}.backorder)`;
}

/** Whether the variant that the statement calls `alias` can be bought now. */
export function inStock(alias: string): SQL {
  const variant = sql.identifier(alias);
  return sql`(${variant}.retired_at is null and (${variant}.backorder or coalesce(${stockLeft(alias)} > 0, true)))`;
}

/** Takes the sales in `from`, which has the columns of `variant_sales`, off their variants' counts. */
export function countSales(from: SQL): SQL {
  return sql`update variants set stock = stock_after(stock, sold - sales_counted, backorder), sales_counted = sold
    from ${from} where variant_id = variants.id and sold <> sales_counted`;
}
