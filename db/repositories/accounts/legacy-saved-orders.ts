import { sql, type SQL } from 'drizzle-orm';
import { limits } from '@/domain/shared/limits';
import type { Database } from '../../client';

const CHOICE_COLUMNS = sql`option_id, value_id, text_value, number_value, date_value, boolean_value, upload_id, label, value_label, price`;

/** Copies orders' lines into the saved orders that `copies` pairs them with. */
function copyLines(copies: SQL): SQL {
  return sql`copied as (
      select md5(line.id::text)::uuid as new_id, basket_id, line.* from ${copies} join order_lines line using (order_id)
    ), lines as (
      insert into basket_lines (id, basket_id, product_id, position, quantity, removed, name, base_price)
      select new_id, basket_id, product_id, position, least(quantity, ${limits.quantity}), false, name, base_price from copied
    )
    insert into basket_choices (line_id, ${CHOICE_COLUMNS})
    select new_id, ${CHOICE_COLUMNS} from copied join order_choices on line_id = copied.id`;
}

/** Gives customers the saved orders that they had in the earlier shop, once each. `which` tests `orders`. */
export async function giveSavedOrders(tx: Database, which: SQL): Promise<void> {
  await tx.execute(sql`
    with due as materialized (
      select order_id, user_id, number, nextval(pg_get_serial_sequence('baskets', 'id'))::int as basket_id
      from orders join legacy_orders on order_id = orders.id where ${which} and to_save and user_id is not null
    ), made as (
      insert into baskets (id, user_id, name) overriding system value select basket_id, user_id, 'Order ' || number from due
    ), marked as (
      update legacy_orders set to_save = false, saved_order_id = basket_id from due where due.order_id = legacy_orders.order_id
    ), ${copyLines(sql`due`)}`);
}

export function giveSavedOrdersTo(tx: Database, userId: number): Promise<void> {
  return giveSavedOrders(tx, sql`orders.user_id = ${userId}`);
}

/** After orders' lines have been rewritten, does the same for saved copies that their customers have not touched. */
export async function refreshSavedOrders(tx: Database, orderIds: SQL): Promise<void> {
  const untouched = sql`(select order_id, b.id as basket_id from legacy_orders join baskets b on b.id = saved_order_id
    where order_id = any(${orderIds}) and updated_at = created_at for no key update of b) untouched`;
  await tx.execute(sql`delete from basket_lines where basket_id in (select basket_id from ${untouched})`);
  await tx.execute(sql`with ${copyLines(untouched)}`);
}
