import { and, eq, gt, sql, type SQL } from 'drizzle-orm';
import { db, only } from '../../client';
import { stampedLists, unstampedUpdates, updateStamps } from '../../schema/integrations';
import { transaction } from '../../transaction';

// A time that is written with a change is of no use for polling: a slow transaction commits after a client has read
// past its time. So triggers only note what changed (see `track_updates_to`), and each reader stamps the notes that have
// been committed. Readers take turns, and each gives stamps that are later than all those before.

/** Where an item is in a list: its stamp in milliseconds, and its id. */
export type Position = [updatedAt: number, id: number];

export interface UpdatedPage {
  stamps: { id: number; updatedAt: Date }[];
  next?: Position;
}

/** Stamps are whole milliseconds, so that they survive a JavaScript date. */
function roundedUp(time: SQL): SQL {
  return sql`date_trunc('milliseconds', ${time}) + interval '1 millisecond'`;
}

function stampList(list: string): Promise<void> {
  return transaction(async (tx) => {
    const { stampedAt } = only(
      await tx
        .insert(stampedLists)
        .values({ list, stampedAt: new Date(0) })
        .onConflictDoUpdate({ target: stampedLists.list, set: { list } })
        .returning(),
    );
    const before = sql`${stampedAt.toISOString()}::timestamptz`;
    // A change keeps the time at which it was written, unless the list has been read since then without it.
    await tx.execute(sql`
      with noted as (delete from unstamped_updates where list = ${list} returning item_id, written_at),
      this as (
        update stamped_lists set stamped_at = ${roundedUp(sql`greatest(clock_timestamp(), stamped_at)`)}
        where list = ${list} returning stamped_at)
      insert into update_stamps (list, item_id, updated_at)
      select ${list}, item_id, case when min(written_at) <= ${before} then stamped_at
        else least(${roundedUp(sql`max(written_at)`)}, stamped_at) end
      from noted, this group by item_id, stamped_at
      on conflict (list, item_id) do update set updated_at = excluded.updated_at`);
  });
}

/** Keeps the notes few in a shop that nobody polls. */
export async function stampAllLists(): Promise<void> {
  for (const { list } of await db().selectDistinct({ list: unstampedUpdates.list }).from(unstampedUpdates))
    await stampList(list);
}

/**
 * A page of a list's items, with the one that changed longest ago first. `isListed` is given an item's id, and says
 * whether it still exists and passes the list's filters.
 */
export async function listUpdated(
  list: string,
  { updatedAfter, cursor, limit }: { updatedAfter?: number; cursor?: Position; limit: number },
  isListed: (id: SQL) => SQL | undefined,
): Promise<UpdatedPage> {
  await stampList(list);
  const { itemId, updatedAt } = updateStamps;
  const rows = await db()
    .select({ id: itemId, updatedAt })
    .from(updateStamps)
    .where(
      and(
        eq(updateStamps.list, list),
        // With both bounds, PostgreSQL might scan from the earlier. A cursor that is later makes the time needless.
        cursor && cursor[0] > (updatedAfter ?? -1)
          ? sql`(${updatedAt}, ${itemId}) > (${new Date(cursor[0]).toISOString()}::timestamptz, ${cursor[1]}::int)`
          : gt(updatedAt, new Date(updatedAfter ?? -1)),
        isListed(sql`update_stamps.item_id`),
      ),
    )
    .orderBy(updatedAt, itemId)
    .limit(limit + 1);
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { stamps: rows.slice(0, limit), next: last && [last.updatedAt.getTime(), last.id] };
}
