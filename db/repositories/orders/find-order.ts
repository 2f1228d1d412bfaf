import { eq, sql, type SQL } from 'drizzle-orm';
import { storedSelections } from '@/domain/basket/basket';
import type { ProductOption } from '@/domain/catalogue/product';
import { describe, type Customisation } from '@/domain/options/customisation';
import { chosen } from '@/domain/options/selections';
import { isOrderNumber, type Order, type OrderLine } from '@/domain/orders/order';
import { db, query } from '../../client';
import { definitionOf } from '../../content-types/registry';
import { orders } from '../../schema/orders';
import { isToken } from '../../tokens';
import { customisationsJson } from '../basket/choice-rows';

type LineRow = Omit<OrderLine, 'options' | 'description' | 'fileUrl'> & {
  contentId: number;
  type: string;
  customisations: Customisation[];
  /** Keys and kinds never change, so reading them from the catalogue cannot alter a past order. */
  options: Pick<ProductOption, 'id' | 'key' | 'kind'>[];
};

const linesJson = sql`(
  select coalesce(json_agg(json_build_object(
    'id', line.id, 'product', line.path, 'name', line.name, 'sku', line.sku, 'quantity', line.quantity,
    'unitPrice', line.unit_price,
    'contentId', line.product_id, 'type', (select type from content_versions where id = line.version_id), 'picture', line.picture,
    'customisations', ${customisationsJson('order_choices')},
    'options', (
      select coalesce(json_agg(json_build_object('id', o.id, 'key', t.key, 'kind', t.kind) order by used.position), '[]')
      from (select option_id, min(position) as position from order_choices where line_id = line.id group by 1) used
      join product_options o on o.id = used.option_id join customisation_types t on t.id = o.type_id)
  ) order by line.position), '[]')
  from order_lines line where line.order_id = orders.id)`;

function toLine({ customisations, options, contentId, type, ...line }: LineRow): OrderLine {
  return {
    ...line,
    fileUrl: definitionOf(type).info.deliversFile ? `/files/${contentId}` : undefined,
    options: chosen(storedSelections(customisations, options)),
    description: describe(options, customisations),
  };
}

/** Whether a row of `orders` has been paid for. */
export const isPaid = sql`orders.status = 'paid'`;

/** Who is asking for an order. */
export interface OrderAccess {
  token?: string | null;
  userId?: number;
}

/** The one rule for who may see a row of `orders`. */
export function mayOpenOrder({ token, userId }: OrderAccess): SQL {
  return sql`(${isToken(token) ? sql`orders.token = ${token}` : sql`false`} or orders.user_id = ${userId ?? 0})`;
}

async function loadOrders(tail: SQL): Promise<Order[]> {
  const rows = await query<{ found: Omit<Order, 'lines'> & { lines: LineRow[] } }>(
    db(),
    sql`select json_build_object(
        'number', number, 'token', token, 'status', status, 'email', email, 'address', address,
        'placedOn', (placed_at at time zone shop.time_zone)::date, 'deliveryName', delivery_name,
        'currency', orders.currency, 'locale', shop.locale,
        'subtotal', subtotal, 'delivery', delivery, 'total', total, 'lines', ${linesJson}
      ) as found
      from orders, shop ${tail}`,
  );
  return rows.map(({ found }) => ({ ...found, lines: found.lines.map(toLine) }));
}

export async function findOrder(number: string, access: OrderAccess): Promise<Order | undefined> {
  return isOrderNumber(number)
    ? (await loadOrders(sql`where number = ${number} and ${mayOpenOrder(access)}`))[0]
    : undefined;
}

/** A user's orders, newest first: one page of them, or all. */
export function listOrders(userId: number, paging?: { page: number; size: number }): Promise<Order[]> {
  const slice = paging ? sql`limit ${paging.size} offset ${(paging.page - 1) * paging.size}` : sql``;
  return loadOrders(sql`where user_id = ${userId} order by orders.id desc ${slice}`);
}

export function countOrders(userId: number): Promise<number> {
  return db().$count(orders, eq(orders.userId, userId));
}
