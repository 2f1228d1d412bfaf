import { sql, type SQL } from 'drizzle-orm';
import type { ProductEventType, ShopEvent } from '@/domain/events/event';
import { json, list, type Database } from '../../client';

// Recording an event inserts a row and does nothing else, so it never waits for a lock. A job hands it on afterwards.

/** It happened now, unless it says when. */
export type NewEvent = ShopEvent & { occurredAt?: Date };

/** The statement that records events and returns their rows, so that other writes can be joined to it. */
export function insertEvents(happened: NewEvent[]): SQL {
  return sql`insert into events (type, order_id, comment_id, ticket_id, product_id, variant_id, customer_id, part_id, occurred_at)
    select type, "orderId", "commentId", "ticketId", "productId", "variantId", "customerId", "partId", coalesce("occurredAt", now())
    from jsonb_to_recordset(${json(happened)})
      as event(type text, "orderId" int, "commentId" int, "ticketId" int, "productId" int, "variantId" int, "customerId" int,
        "partId" text, "occurredAt" timestamptz)
    returning *`;
}

export async function recordEvents(tx: Database, happened: NewEvent[]): Promise<void> {
  if (happened.length > 0) await tx.execute(insertEvents(happened));
}

/** Records the same event for any number of products. */
export async function recordProductEvents(
  tx: Database,
  type: ProductEventType,
  ids: number[],
): Promise<void> {
  if (ids.length > 0)
    await tx.execute(
      sql`insert into events (type, product_id) select ${type}::text, unnest(${list(ids, 'int')})`,
    );
}

/** The statement that records a change of stock for each `id` in `variants`, which is the SQL that follows `from`. */
export function insertStockEvents(variants: SQL): SQL {
  return sql`insert into events (type, variant_id) select 'stock.changed', id from ${variants}`;
}

/** The statement that records a new customer for each `id` in `customers`, which is the SQL that follows `from`. */
export function insertNewCustomerEvents(customers: SQL): SQL {
  return sql`insert into events (type, customer_id) select 'customer.created', id from ${customers}`;
}
