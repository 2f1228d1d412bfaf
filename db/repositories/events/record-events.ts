import { sql, type SQL } from 'drizzle-orm';
import type { ShopEvent } from '@/domain/events/event';
import { json } from '../../client';

/** It happened now, unless it says when. */
export type NewEvent = ShopEvent & { occurredAt?: Date };

/** The statement that records events and returns their rows, so that other writes can be joined to it. */
export function insertEvents(happened: NewEvent[]): SQL {
  return sql`insert into events (type, order_id, comment_id, ticket_id, occurred_at)
    select type, "orderId", "commentId", "ticketId", coalesce("occurredAt", now())
    from jsonb_to_recordset(${json(happened)})
      as event(type text, "orderId" int, "commentId" int, "ticketId" int, "occurredAt" timestamptz)
    returning *`;
}
