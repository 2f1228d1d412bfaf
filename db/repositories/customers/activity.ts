import { and, eq, inArray, sql } from 'drizzle-orm';
import type { EntryContent } from '@/domain/customers/timeline';
import { json, type Database } from '../../client';
import { events } from '../../schema/events';
import { timelineEntries } from '../../schema/timeline';
import { insertEvents, type NewEvent } from '../events/record-events';

/** The type of entry that shows each type of event that goes on the timeline. */
const entryTypes = {
  'order.placed': 'order',
  'order.imported': 'order',
  'review.posted': 'review',
  'ticket.opened': 'ticket',
} satisfies Record<string, EntryContent['type']>;

export interface Activity {
  event: NewEvent & { type: keyof typeof entryTypes };
  /** The person who did it, on whose timeline it is shown. */
  personId: number;
}

/** Records events and puts each on its person's timeline, in one statement however many there are. */
export async function recordActivity(tx: Database, activities: Activity[]): Promise<void> {
  if (activities.length === 0) return;
  const entries = activities.map(({ event, personId }) => ({
    ...event,
    personId,
    entryType: entryTypes[event.type],
  }));
  await tx.execute(sql`with recorded as (${insertEvents(activities.map(({ event }) => event))})
    insert into timeline_entries (type, poster_id, entity_id, event_id, created_at)
    select "entryType", "personId", "personId", recorded.id, occurred_at
    from recorded join jsonb_to_recordset(${json(entries)})
      as entry(type text, "entryType" text, "personId" int, "orderId" int, "commentId" int, "ticketId" int)
      on entry.type = recorded.type and coalesce("orderId", "commentId", "ticketId") = coalesce(order_id, comment_id, ticket_id)`);
}

/** Moves an order's entries to the timeline of the person whom it now belongs to. */
export async function moveOrderActivity(tx: Database, orderId: number, personId: number): Promise<void> {
  const eventIds = tx.select({ id: events.id }).from(events).where(eq(events.orderId, orderId));
  await tx
    .update(timelineEntries)
    .set({ posterId: personId, entityId: personId })
    .where(and(eq(timelineEntries.type, 'order'), inArray(timelineEntries.eventId, eventIds)));
}
